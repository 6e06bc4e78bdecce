# Two replicas on one PostgreSQL, at 127.0.0.1:8081 and 127.0.0.1:8082. See docs/deployment.md.
x-replica: &replica
  build: .
  restart: unless-stopped
  mem_limit: 1g
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  environment:
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/seedstream
    SPRING_DATASOURCE_USERNAME: seedstream
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    SEEDSTREAM_API_KEYS: ${SEEDSTREAM_API_KEYS:?give one or more owner:secret pairs}

services:
  replica-1:
    <<: *replica
    ports: ["127.0.0.1:8081:8080"]
  replica-2:
    <<: *replica
    ports: ["127.0.0.1:8082:8080"]
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: seedstream
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "seedstream"]
      interval: 2s
      retries: 30

volumes:
  postgres:
