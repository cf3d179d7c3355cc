# Plain HTTP: put the plant's TLS ingress or gateway in front. It needs no sticky sessions.
apiVersion: v1
kind: Service
metadata:
  name: springqms
spec:
  selector:
    app.kubernetes.io/component: server
  ports:
    - name: http
      port: 80
      targetPort: http
