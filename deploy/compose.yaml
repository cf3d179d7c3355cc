# One server and its PostgreSQL. The file .env beside this one holds POSTGRES_PASSWORD and any of the server's settings.
name: springqms

x-confined: &confined
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local # Rotates, unlike the default.

services:
  server:
    <<: *confined
    image: springqms:0.3.0
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    depends_on:
      db:
        condition: service_healthy
    env_file: .env
    environment:
      SPRINGQMS_DATABASE: Host=db;Database=springqms;Username=springqms
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    ports:
      - 127.0.0.1:5080:5080 # Plain HTTP, so only for a TLS proxy on this machine.
    networks: [default, database]
    tmpfs:
      - /tmp:mode=1777,size=256m # Uploads are buffered here.
    mem_limit: 1g
    stop_grace_period: 35s
    healthcheck:
      # The image has no HTTP client.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/5080 && printf 'GET /health/ready HTTP/1.0\r\n\r\n' >&3 && grep -q '^HTTP/1.1 200' <&3
      interval: 10s
      timeout: 5s
      start_period: 2m

  db:
    <<: *confined
    image: postgres:18-trixie
    user: postgres
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    networks: [database]
    volumes:
      - database:/var/lib/postgresql
      - ./create-database.sql:/docker-entrypoint-initdb.d/create-database.sql:ro
    tmpfs:
      - /tmp:mode=1777
      - /var/run/postgresql:mode=1777
    shm_size: 256m
    stop_grace_period: 1m
    healthcheck:
      # Over TCP, because the temporary server of the first start answers on the socket.
      test: [CMD, pg_isready, --quiet, --host=127.0.0.1]
      interval: 5s
      timeout: 5s
      start_period: 2m

networks:
  database:
    internal: true

volumes:
  database:
