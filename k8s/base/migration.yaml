# A Job cannot be changed, so an upgrade replaces it: see docs/containers.md.
apiVersion: batch/v1
kind: Job
metadata:
  name: springqms-migration
  labels:
    app.kubernetes.io/component: migration
spec:
  backoffLimit: 10 # At the first install the database may still be starting.
  activeDeadlineSeconds: 1800
  template:
    metadata:
      labels:
        app.kubernetes.io/component: migration
    spec:
      restartPolicy: Never
      containers:
        - name: springqms
          args: [db, migrate]
