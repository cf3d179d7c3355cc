# A Job cannot be changed, so an upgrade replaces it, and rolls the servers once it has succeeded:
#   kubectl -n springqms delete job springqms-migration --ignore-not-found
#   kubectl apply -k OVERLAY -l app.kubernetes.io/component=migration
#   kubectl -n springqms wait job/springqms-migration --for=condition=complete --timeout=30m && kubectl apply -k OVERLAY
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
