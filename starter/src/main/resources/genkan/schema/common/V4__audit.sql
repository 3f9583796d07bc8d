-- Names are copied, so that an entry still reads true after a rename or deletion.
CREATE TABLE genkan_audit (
  id         ${serial} PRIMARY KEY,
  created_at BIGINT NOT NULL,
  kind       TEXT NOT NULL,
  action     TEXT NOT NULL,
  actor_id   TEXT,
  actor      TEXT NOT NULL,
  target     TEXT NOT NULL,
  detail     TEXT NOT NULL,
  address    TEXT NOT NULL,
  search_key TEXT NOT NULL
);
CREATE INDEX genkan_audit_created ON genkan_audit (created_at);

-- Counts outlive the audit log's retention and deleted accounts.
CREATE TABLE genkan_daily_count (
  name      TEXT NOT NULL,
  epoch_day BIGINT NOT NULL,
  total     BIGINT NOT NULL,
  PRIMARY KEY (name, epoch_day)
);
