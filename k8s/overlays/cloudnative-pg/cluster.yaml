# Replicas are not backups, and none is set up here: where they go is the plant's choice.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: springqms-db
  labels:
    app.kubernetes.io/name: springqms
    app.kubernetes.io/component: database
spec:
  instances: 3
  # The operator's own PostgreSQL image is used. Pin yours in imageName, of no later a major version than the client in deploy/Dockerfile.
  primaryUpdateMethod: switchover
  bootstrap:
    initdb:
      database: springqms
      owner: springqms
      encoding: UTF8
      dataChecksums: true
  postgresql:
    # A commit waits for one of the two standbys, so a signature that was acknowledged outlives the primary.
    synchronous:
      method: any
      number: 1
      # No standby is promoted unless it is certain to hold every such commit. It takes version 1.28 of the operator.
      failoverQuorum: true
    parameters:
      max_connections: "200" # A server may hold 40, and a rollout overlaps old servers with new.
      shared_buffers: 512MB
  storage:
    size: 20Gi
  resources:
    requests:
      cpu: 500m
      memory: 2Gi
    limits:
      memory: 2Gi
