# Copy .env.example to .env and fill it in first. See docs/deployment.md.
x-service: &service
  restart: unless-stopped
  logging:
    driver: local

x-boilerhouse: &boilerhouse
  <<: *service
  build: .
  init: true
  env_file: .env
  environment:
    DATABASE_URL: postgres://boilerhouse:${POSTGRES_PASSWORD}@postgres:5432/boilerhouse
    REDIS_URL: redis://:${REDIS_PASSWORD}@redis:6379/0
  cap_drop:
    - ALL
  security_opt:
    - no-new-privileges:true
  # A job that needs longer is cut off, and done again after the restart.
  stop_grace_period: 1m
  # The web server is healthy only after it has migrated the database.
  depends_on:
    web:
      condition: service_healthy

x-healthcheck: &healthcheck
  interval: 20s
  timeout: 15s
  retries: 3
  start_period: 5m

services:
  web:
    <<: *boilerhouse
    command: boilerhouse start web
    ports:
      - ${PUBLISH_ON:-127.0.0.1:8000}:8000
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_started
    healthcheck:
      <<: *healthcheck
      test: boilerhouse health web

  calculations:
    <<: *boilerhouse
    command: boilerhouse start calculations
    healthcheck:
      <<: *healthcheck
      test: boilerhouse health calculations

  documents:
    <<: *boilerhouse
    command: boilerhouse start documents
    # On a busy machine, pages and calculations go before PDFs.
    cpu_shares: 128
    healthcheck:
      <<: *healthcheck
      test: boilerhouse health documents

  sweep:
    <<: *boilerhouse
    command: boilerhouse start sweep
    healthcheck:
      <<: *healthcheck
      test: boilerhouse health sweep

  # Holds everything: accounts, projects, drawings, submissions and PDFs.
  postgres:
    <<: *service
    image: postgres:15
    command: postgres -c max_connections=200 -c default_toast_compression=lz4
    environment:
      POSTGRES_USER: boilerhouse
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      <<: *healthcheck
      test: pg_isready --host 127.0.0.1 --username boilerhouse

  # Needs no volume: the sweep sends again whatever a restart loses.
  redis:
    <<: *service
    image: redis:7
    command: redis-server --save "" --requirepass ${REDIS_PASSWORD}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}
    healthcheck:
      <<: *healthcheck
      test: redis-cli ping | grep -q PONG

volumes:
  database:
