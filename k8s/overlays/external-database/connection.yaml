apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-workload
spec:
  template:
    spec:
      containers:
        - name: springqms
          env:
            - name: SPRINGQMS_DATABASE
              valueFrom:
                secretKeyRef:
                  name: springqms-database
                  key: connection-string
          volumeMounts:
            - name: database
              mountPath: /etc/database
              readOnly: true
      volumes:
        - name: database
          secret:
            secretName: springqms-database
