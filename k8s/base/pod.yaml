# What the server's pods and the migration's share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-workload
spec:
  template:
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # They would be named SPRINGQMS_*, like the settings.
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: springqms
          image: springqms
          env:
            - name: SPRINGQMS_LOG
              value: json
          # The plant's own settings, such as SPRINGQMS_OIDC_* and OTEL_EXPORTER_OTLP_ENDPOINT.
          envFrom:
            - configMapRef:
                name: springqms-settings
                optional: true
            - secretRef:
                name: springqms-settings
                optional: true
          resources:
            requests:
              cpu: 250m
              memory: 512Mi
            limits:
              cpu: "2"
              memory: 1Gi # The largest import takes about 500 MB, and .NET gives its heap three quarters of this.
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp # Uploads are buffered here.
          emptyDir:
            sizeLimit: 1Gi
