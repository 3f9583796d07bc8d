CREATE TABLE genkan_totp (
    user_id       TEXT NOT NULL PRIMARY KEY REFERENCES genkan_user ON DELETE CASCADE,
    seed          TEXT NOT NULL, -- encrypted
    last_step     BIGINT NOT NULL, -- codes of this time step and earlier ones are spent
    failures      INTEGER NOT NULL, -- wrong codes since the last right one
    resting_until BIGINT NOT NULL
);

CREATE TABLE genkan_recovery_code (
    user_id TEXT NOT NULL REFERENCES genkan_user ON DELETE CASCADE,
    digest  TEXT NOT NULL,
    PRIMARY KEY (user_id, digest)
);

CREATE TABLE genkan_passkey (
    id            TEXT NOT NULL PRIMARY KEY,
    user_id       TEXT NOT NULL REFERENCES genkan_user ON DELETE CASCADE,
    name          TEXT NOT NULL,
    credential_id TEXT NOT NULL UNIQUE, -- base64url
    attestation   ${bytes} NOT NULL, -- holds the public key
    transports    TEXT NOT NULL, -- separated by spaces
    sign_count    BIGINT NOT NULL,
    created_at    BIGINT NOT NULL,
    last_used_at  BIGINT
);
CREATE INDEX genkan_passkey_user ON genkan_passkey (user_id);
