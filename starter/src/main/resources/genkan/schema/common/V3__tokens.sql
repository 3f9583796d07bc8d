-- Tokens are stored as their SHA-256 only.

CREATE TABLE genkan_api_token (
  id           TEXT NOT NULL PRIMARY KEY,
  user_id      TEXT NOT NULL REFERENCES genkan_user ON DELETE CASCADE,
  digest       TEXT NOT NULL UNIQUE,
  masked       TEXT NOT NULL,
  name         TEXT NOT NULL,
  scope        TEXT NOT NULL,
  created_at   BIGINT NOT NULL,
  expires_at   BIGINT,
  last_used_at BIGINT
);
CREATE INDEX genkan_api_token_user ON genkan_api_token (user_id);

CREATE TABLE genkan_ticket (
  digest     TEXT NOT NULL PRIMARY KEY,
  purpose    TEXT NOT NULL,
  user_id    TEXT REFERENCES genkan_user ON DELETE CASCADE,
  payload    TEXT NOT NULL,
  expires_at BIGINT NOT NULL
);
CREATE INDEX genkan_ticket_user ON genkan_ticket (user_id);
