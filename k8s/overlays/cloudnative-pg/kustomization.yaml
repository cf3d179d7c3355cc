# Needs the CloudNativePG operator. Deleting this overlay deletes the database and its volumes.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: springqms
resources:
  - ../../base
  - cluster.yaml
patches:
  - path: connection.yaml
    target:
      kind: Deployment|Job
images:
  - name: springqms
    newName: springqms # No image is published: name the one that you built and pushed.
    newTag: 0.3.0
