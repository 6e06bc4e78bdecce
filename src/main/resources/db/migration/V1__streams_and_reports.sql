-- One schema for SQLite and PostgreSQL. Times are milliseconds since 1970.

-- An id is never used again, so a stream that is deleted and created anew is told apart from a cached one.
CREATE TABLE stream (
    id             BIGINT PRIMARY KEY,
    owner          TEXT    NOT NULL,
    name           TEXT    ${byteOrder} NOT NULL,
    definition     TEXT    NOT NULL,
    seed_generated BOOLEAN NOT NULL,
    created_at     BIGINT  NOT NULL,
    UNIQUE (owner, name)
);

-- A substream without a row stands at position 0.
CREATE TABLE stream_cursor (
    stream_id BIGINT NOT NULL REFERENCES stream (id) ON DELETE CASCADE,
    substream BIGINT NOT NULL,
    position  BIGINT NOT NULL,
    PRIMARY KEY (stream_id, substream)
) ${clustered};

CREATE TABLE idempotency_key (
    stream_id     BIGINT NOT NULL REFERENCES stream (id) ON DELETE CASCADE,
    request_key   TEXT   NOT NULL,
    fingerprint   TEXT   NOT NULL,
    position      BIGINT NOT NULL,
    next_position BIGINT NOT NULL,
    created_at    BIGINT NOT NULL,
    PRIMARY KEY (stream_id, request_key)
) ${clustered};
CREATE INDEX idempotency_key_age ON idempotency_key (created_at);

-- Counting an owner's streams on each creation would slow down as they grow.
CREATE TABLE owner_usage (
    owner   TEXT PRIMARY KEY,
    streams BIGINT NOT NULL
);

CREATE TABLE report (
    id           TEXT PRIMARY KEY,
    owner        TEXT   NOT NULL,
    battery      TEXT   NOT NULL,
    status       TEXT   NOT NULL,
    progress     DOUBLE PRECISION NOT NULL,
    created_at   BIGINT NOT NULL,
    heartbeat_at BIGINT NOT NULL,
    document     TEXT   NOT NULL,
    pictures     TEXT
);
CREATE INDEX report_age ON report (created_at);
CREATE INDEX report_of_owner ON report (owner, created_at);
CREATE INDEX report_running ON report (owner) WHERE status = 'running';

-- The readiness check writes here to learn whether writes work again.
CREATE TABLE write_probe (
    probes BIGINT NOT NULL
);
INSERT INTO write_probe (probes) VALUES (0);
