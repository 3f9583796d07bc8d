-- The limits that the nodes of one PostgreSQL share. On SQLite, which has one node, the table stays empty.
CREATE TABLE genkan_rate_limit (
    name    TEXT NOT NULL PRIMARY KEY,
    calls   BIGINT NOT NULL,
    ends_at BIGINT NOT NULL
);
