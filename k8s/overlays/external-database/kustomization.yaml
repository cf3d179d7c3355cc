# The pods wait for a secret that holds the connection string, and the server's authority if the string names it:
#   kubectl -n springqms create secret generic springqms-database --from-file=connection-string [--from-file=ca.crt]
# For example: Host=…;Database=…;Username=…;Password=…;SSL Mode=VerifyFull;Root Certificate=/etc/database/ca.crt
# The image's pg_restore is 18, which cannot restore into a server older than 17.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
patches:
  - path: connection.yaml
    target:
      kind: Deployment|Job
images:
  - name: springqms
    newName: springqms # No image is published: name the one that you built and pushed.
    newTag: 0.3.0
