# Put POSTGRES_PASSWORD in docker/.env, then: docker compose -f docker/compose.yaml up --build
name: quasigrid

services:
  database:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: quasigrid
      POSTGRES_DB: quasigrid
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which is closed while the image is still setting the database up.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=quasigrid]
      interval: 5s
      timeout: 3s
      retries: 20

  site:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    restart: unless-stopped
    init: true
    read_only: true
    tmpfs: [/tmp]
    volumes:
      # Where backup writes by default. It has a name because `run --rm` deletes a volume that has none.
      - backups:/data
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 1g
    stop_grace_period: 20s
    depends_on:
      database:
        condition: service_healthy
    ports:
      - "${QUASIGRID_LISTEN:-127.0.0.1:8080}:8080"
    environment:
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://database:5432/quasigrid
      QUARKUS_DATASOURCE_USERNAME: quasigrid
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
      # Passed on only when they are set.
      JAVA_OPTS:
      QUARKUS_DATASOURCE_JDBC_MAX_SIZE:
      QUASIGRID_ADMIN_NEEDS_PASSKEY:
      QUASIGRID_ADMIN_PASSWORD:
      QUASIGRID_BCRYPT_COST:
      QUASIGRID_COURSE:
      QUASIGRID_DAYS_MADE_AHEAD:
      QUASIGRID_DEEP_DAILIES:
      QUASIGRID_JOB_THREADS:
      QUASIGRID_METRICS_TOKEN:
      QUASIGRID_MIN_MILLIS_PER_HOLE:
      QUASIGRID_PRACTICE_STOCK:
      QUASIGRID_PUBLIC_URL:
      QUASIGRID_RATE_LIMITS:
      # A proxy on the host arrives from the gateway of Docker's network, and not from 127.0.0.1.
      QUASIGRID_TRUSTED_PROXIES:
      QUASIGRID_ZONE:
      QUASIGRID_LANGUAGE:

volumes:
  backups:
  database:
