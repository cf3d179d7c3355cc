apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: springqms
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow # Or an outage of the database would block every drain.
  selector:
    matchLabels:
      app.kubernetes.io/component: server
