-- The Supabase user behind an account. While there is one, the account has no password hash.
CREATE TABLE genkan_supabase_user (
    user_id    TEXT NOT NULL PRIMARY KEY REFERENCES genkan_user ON DELETE CASCADE,
    subject    TEXT NOT NULL UNIQUE,
    email      TEXT NOT NULL,    -- as last seen there; empty for none
    has_factor BOOLEAN NOT NULL, -- a second factor there, as last seen
    not_before BIGINT NOT NULL   -- access tokens of earlier sign-ins are refused
);

-- No reference to genkan_session: a row waits here for a second factor, and is needed to sign out afterwards.
CREATE TABLE genkan_supabase_session (
    id            TEXT NOT NULL PRIMARY KEY,
    user_id       TEXT NOT NULL REFERENCES genkan_user ON DELETE CASCADE,
    session_id    TEXT UNIQUE,
    access_token  TEXT NOT NULL,   -- encrypted
    refresh_token TEXT NOT NULL,   -- encrypted
    due_at        BIGINT NOT NULL, -- when to ask Supabase again
    busy_until    BIGINT NOT NULL, -- while one request refreshes, no other may
    created_at    BIGINT NOT NULL
);
CREATE INDEX genkan_supabase_session_user ON genkan_supabase_session (user_id);
