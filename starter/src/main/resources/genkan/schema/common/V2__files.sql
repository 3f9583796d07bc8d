-- Equal files share one content, named by its SHA-256.
CREATE TABLE genkan_content (
  hash  TEXT NOT NULL PRIMARY KEY,
  files BIGINT NOT NULL -- how many rows of genkan_file have this hash
);

CREATE TABLE genkan_content_chunk (
  hash   TEXT NOT NULL REFERENCES genkan_content,
  number BIGINT NOT NULL,
  bytes  ${bytes} NOT NULL,
  PRIMARY KEY (hash, number)
);

CREATE TABLE genkan_file (
  id         TEXT NOT NULL PRIMARY KEY,
  owner_id   TEXT NOT NULL, -- not always a user: the site can own files too
  kind       TEXT NOT NULL,
  name       TEXT NOT NULL,
  media_type TEXT NOT NULL,
  size       BIGINT NOT NULL,
  hash       TEXT NOT NULL REFERENCES genkan_content,
  created_at BIGINT NOT NULL
);
CREATE INDEX genkan_file_owner ON genkan_file (owner_id, id);
CREATE INDEX genkan_file_hash ON genkan_file (hash);
