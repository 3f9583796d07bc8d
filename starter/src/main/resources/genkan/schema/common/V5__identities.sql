-- Who a user is at a sign-in provider. Where a provider has several ids for one person, each has a row.
CREATE TABLE genkan_identity (
    provider   TEXT NOT NULL,
    realm      TEXT NOT NULL, -- the issuer or company within which subjects are unique; empty until it is known
    subject    TEXT NOT NULL,
    user_id    TEXT NOT NULL REFERENCES genkan_user ON DELETE CASCADE,
    label      TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (provider, subject, realm)
);
CREATE INDEX genkan_identity_user ON genkan_identity (user_id);
