-- Mail that has not been handed to the mail server yet.
CREATE TABLE genkan_mail (
    id          TEXT NOT NULL PRIMARY KEY,
    content     TEXT NOT NULL, -- encrypted, as it holds one-time links
    created_at  BIGINT NOT NULL,
    due_at      BIGINT NOT NULL,
    taken_until BIGINT NOT NULL DEFAULT 0, -- while a node is sending it
    attempts    INTEGER NOT NULL DEFAULT 0,
    failure     TEXT
);
CREATE INDEX genkan_mail_due ON genkan_mail (due_at);

CREATE TABLE genkan_mail_quota (
    name    TEXT NOT NULL PRIMARY KEY, -- a keyed digest: strangers' addresses are counted too
    used    INTEGER NOT NULL,
    ends_at BIGINT NOT NULL
);
