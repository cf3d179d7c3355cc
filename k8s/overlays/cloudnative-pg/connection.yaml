# The operator makes the service and both secrets.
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
              value: Host=springqms-db-rw;Database=springqms;Username=springqms;SSL Mode=VerifyFull;Root Certificate=/etc/database/ca.crt
            - name: PGPASSWORD
              valueFrom:
                secretKeyRef:
                  name: springqms-db-app
                  key: password
          volumeMounts:
            - name: database-ca
              mountPath: /etc/database
              readOnly: true
      volumes:
        - name: database-ca
          secret:
            secretName: springqms-db-ca
            items: # The secret also holds the authority's private key.
              - key: ca.crt
                path: ca.crt
