# A Postgres server and workers on one machine. POSTGRES_PASSWORD comes from the environment: letters and digits only.
name: spandrel

services:
  database:
    image: postgres:18
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: spandrel
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password}
    ports:
      - ${LISTEN:-127.0.0.1}:5432:5432
    volumes:
      - data:/var/lib/postgresql
    shm_size: 1gb
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=spandrel]
      interval: 2s
      retries: 30
    restart: unless-stopped

  # Runs the checkout as `npm run setup` built it. With DATABASE_URL it needs no native code.
  worker:
    image: node:22-slim
    user: node
    init: true
    working_dir: /spandrel
    command: [node, dist/spandrel.js, worker]
    environment:
      DATABASE_URL: postgresql://spandrel:${POSTGRES_PASSWORD}@database/spandrel
    volumes:
      - ../..:/spandrel:ro
    depends_on:
      database: { condition: service_healthy }
    restart: unless-stopped

volumes:
  data:
