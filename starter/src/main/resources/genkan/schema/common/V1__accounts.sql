-- Times are milliseconds since 1970 in UTC. A *_key column holds the form in which its neighbour is compared.

CREATE TABLE genkan_setting (
  name  TEXT NOT NULL PRIMARY KEY,
  value TEXT NOT NULL
);

CREATE TABLE genkan_user (
  id             TEXT NOT NULL PRIMARY KEY,
  username       TEXT NOT NULL,
  username_key   TEXT NOT NULL UNIQUE,
  email          TEXT,
  email_key      TEXT UNIQUE,
  email_verified BOOLEAN NOT NULL DEFAULT FALSE,
  password_hash  TEXT,
  session_epoch  BIGINT NOT NULL DEFAULT 0,
  disabled       BOOLEAN NOT NULL DEFAULT FALSE,
  language       TEXT NOT NULL,
  plan           TEXT,
  plan_until     BIGINT,
  last_address   TEXT,
  created_at     BIGINT NOT NULL
);
CREATE INDEX genkan_user_created ON genkan_user (created_at);

CREATE TABLE genkan_profile (
  id           TEXT NOT NULL PRIMARY KEY,
  user_id      TEXT NOT NULL UNIQUE REFERENCES genkan_user ON DELETE CASCADE,
  display_name TEXT NOT NULL DEFAULT '',
  avatar_id    TEXT
);

CREATE TABLE genkan_role (
  id          TEXT NOT NULL PRIMARY KEY,
  name        TEXT NOT NULL,
  description TEXT NOT NULL,
  is_admin    BOOLEAN NOT NULL,
  permissions TEXT NOT NULL, -- separated by spaces; super-admin holds everything, whatever stands here
  created_at  BIGINT NOT NULL
);
INSERT INTO genkan_role VALUES ('super-admin', 'Super Administrator', 'Everything, also what is added later.', TRUE, '', 0);

CREATE TABLE genkan_user_role (
  user_id TEXT NOT NULL REFERENCES genkan_user ON DELETE CASCADE,
  role_id TEXT NOT NULL REFERENCES genkan_role ON DELETE CASCADE,
  PRIMARY KEY (user_id, role_id)
);
CREATE INDEX genkan_user_role_role ON genkan_user_role (role_id);

CREATE TABLE genkan_session (
  id           TEXT NOT NULL PRIMARY KEY,
  user_id      TEXT NOT NULL REFERENCES genkan_user ON DELETE CASCADE,
  epoch        BIGINT NOT NULL,
  provider     TEXT NOT NULL,
  remembered   BOOLEAN NOT NULL,
  user_agent   TEXT NOT NULL,
  address      TEXT NOT NULL,
  created_at   BIGINT NOT NULL,
  last_used_at BIGINT NOT NULL
);
CREATE INDEX genkan_session_user ON genkan_session (user_id);
