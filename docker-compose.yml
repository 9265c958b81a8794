# A cluster on one machine. See docs/how-to/deploy.md.
#
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" >>.env
#   echo "REDIS_PASSWORD=$(openssl rand -hex 24)" >>.env
#   docker compose build
#   docker compose run --rm api keys create --role admin
#   docker compose up --detach

x-environment: &environment
  MADSERVE_DATABASE_URL: postgresql://madserve@postgres/madserve
  MADSERVE_BROKER_URL: redis://:${REDIS_PASSWORD:?put a password of your own in .env}@redis:6379/0
  MADSERVE_ROOT_PATH: ${MADSERVE_ROOT_PATH:-}
  # Apart from the URL, a password may hold any character.
  PGPASSWORD: ${POSTGRES_PASSWORD:?put a password of your own in .env}

x-service: &service
  restart: unless-stopped
  logging:
    driver: json-file
    options:
      max-size: 100m

x-madserve: &madserve
  <<: *service
  image: madserve:local
  pull_policy: never
  environment: *environment
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: [no-new-privileges]
  stop_grace_period: 30s

x-health: &health
  interval: 10s
  timeout: 5s
  retries: 6
  start_period: 60s

# The probes have no space in them, since Podman 4 would split them there.
x-worker-health: &worker-health
  <<: *health
  test:
    - CMD
    - python
    - -c
    - __import__('urllib.request').request.urlopen('http://127.0.0.1:9100/metrics')

services:
  api:
    <<: *madserve
    # Here alone, since two builds of one image at once race for its name.
    build:
      context: .
      args:
        BASE_IMAGE: ${BASE_IMAGE:-python:3.11-slim}
    command: [serve]
    ports:
      - ${MADSERVE_PUBLISH:-127.0.0.1:8000}:8000
    healthcheck:
      <<: *health
      test:
        - CMD
        - python
        - -c
        - __import__('urllib.request').request.urlopen('http://127.0.0.1:8000/readyz')

  worker:
    <<: *madserve
    command: [worker, --metrics-port, "9100"]
    healthcheck: *worker-health

  # Opt-in, as whoever controls this service is root on the host:
  # docs/how-to/containers.md#the-risk-of-reaching-the-daemon
  evaluator:
    <<: *madserve
    profiles: [containers]
    command: [worker, --queue, evaluations, --metrics-port, "9100"]
    environment:
      <<: *environment
      DOCKER_HOST: unix:///var/run/docker.sock
      MADSERVE_CONTAINER_SLOTS: ${MADSERVE_CONTAINER_SLOTS:-}
    volumes:
      - ${DOCKER_SOCKET:-/var/run/docker.sock}:/var/run/docker.sock
    group_add:
      - ${DOCKER_GID:-0}
    healthcheck: *worker-health

  postgres:
    <<: *service
    image: postgres:15
    environment:
      POSTGRES_USER: madserve
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a password of your own in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      <<: *health
      # Over TCP, as a first start serves the socket alone while it makes the database.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, madserve]

  # It holds nothing that must last, but points pass through it.
  redis:
    <<: *service
    image: redis:7
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    healthcheck:
      <<: *health
      test: [CMD, redis-cli, ping]

volumes:
  database:
