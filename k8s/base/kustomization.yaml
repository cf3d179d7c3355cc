# Apply an overlay, not this: the overlay gives the pods their database.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: springqms
resources:
  - namespace.yaml
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
  - migration.yaml
patches:
  - path: pod.yaml
    target:
      kind: Deployment|Job
labels:
  - pairs:
      app.kubernetes.io/name: springqms
    includeSelectors: true
