apiVersion: apps/v1
kind: Deployment
metadata:
  name: springqms
  labels:
    app.kubernetes.io/component: server
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/component: server
  template:
    metadata:
      labels:
        app.kubernetes.io/component: server
    spec:
      terminationGracePeriodSeconds: 40 # The pause below, and up to 30 s for the server to stop.
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: DoNotSchedule
          nodeTaintsPolicy: Honor # Drained and failed nodes do not count, so one node can hold both replicas.
          matchLabelKeys: [pod-template-hash] # Nor do the pods that a rollout is replacing.
          labelSelector:
            matchLabels:
              app.kubernetes.io/component: server
      containers:
        - name: springqms
          args: [serve, --host, 0.0.0.0, --port, "5080"]
          ports:
            - name: http
              containerPort: 5080
          # The server listens only once the tables are up to date.
          startupProbe:
            httpGet:
              path: /health/live
              port: http
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 60
          # Not the database's health: a restart would not mend it.
          livenessProbe:
            httpGet:
              path: /health/live
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 3
          lifecycle:
            preStop:
              sleep:
                seconds: 5 # Requests still arrive until every proxy has dropped the pod.
