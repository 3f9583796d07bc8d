-- The public directory. Every change updates this one row first, so a limit that was checked still holds at the commit.
CREATE TABLE hub_directory (changes BIGINT NOT NULL);
INSERT INTO hub_directory VALUES (0);

CREATE TABLE hub_company (
    id       TEXT NOT NULL PRIMARY KEY,
    name     TEXT NOT NULL,
    name_key TEXT NOT NULL,
    website  TEXT NOT NULL,
    domain   TEXT,
    slug     TEXT UNIQUE,
    status   TEXT NOT NULL
);

CREATE TABLE hub_item (
    id               TEXT NOT NULL PRIMARY KEY,
    slug             TEXT UNIQUE,               -- from the first approval on
    owner_id         TEXT,                      -- none if staff added it
    company_id       TEXT REFERENCES hub_company ON DELETE SET NULL,
    status           TEXT NOT NULL,
    content          TEXT NOT NULL,             -- JSON; while it is approved, hub_item_term has its categories and tags
    proposal         TEXT,                      -- JSON: a change to an approved item, which is not public
    reason           TEXT,                      -- why the item, or the proposal, was rejected
    version          BIGINT NOT NULL DEFAULT 1,
    views            BIGINT NOT NULL DEFAULT 0,
    submitted_at     BIGINT NOT NULL,
    updated_at       BIGINT NOT NULL,
    approved_at      BIGINT,
    due_at           BIGINT,                    -- set while it waits for review
    deleted_at       BIGINT,
    deleted_by_staff BOOLEAN NOT NULL DEFAULT FALSE,
    -- Derived from the owner's plan.
    priority_until   BIGINT NOT NULL DEFAULT 0,
    featured_until   BIGINT NOT NULL DEFAULT 0,
    -- Derived from the content. x, y and z are its place on a sphere of radius 1.
    name_key         TEXT NOT NULL,
    match_key        TEXT NOT NULL,
    folded           TEXT NOT NULL,
    x                DOUBLE PRECISION,
    y                DOUBLE PRECISION,
    z                DOUBLE PRECISION
);
CREATE INDEX hub_item_listed ON hub_item (status, deleted_at, name_key, id);
CREATE INDEX hub_item_owner ON hub_item (owner_id);
CREATE INDEX hub_item_company ON hub_item (company_id);
CREATE INDEX hub_item_match ON hub_item (match_key);
CREATE INDEX hub_item_due ON hub_item (due_at);
CREATE INDEX hub_item_featured ON hub_item (featured_until);

-- Categories and tags.
CREATE TABLE hub_term (
    id          TEXT NOT NULL PRIMARY KEY,
    kind        TEXT NOT NULL,
    name        TEXT NOT NULL,
    slug        TEXT NOT NULL,
    description TEXT NOT NULL,
    name_key    TEXT NOT NULL,
    folded      TEXT NOT NULL,
    UNIQUE (kind, name_key),
    UNIQUE (kind, slug)
);

-- Only items that visitors can see have rows here.
CREATE TABLE hub_item_term (
    item_id TEXT NOT NULL REFERENCES hub_item ON DELETE CASCADE,
    term_id TEXT NOT NULL REFERENCES hub_term ON DELETE CASCADE,
    place   INTEGER NOT NULL,
    PRIMARY KEY (item_id, term_id)
);
CREATE INDEX hub_item_term_term ON hub_item_term (term_id, item_id);

CREATE TABLE hub_item_file (
    id          TEXT NOT NULL PRIMARY KEY,
    kind        TEXT NOT NULL,
    uploader_id TEXT NOT NULL,
    item_id     TEXT REFERENCES hub_item ON DELETE SET NULL,
    created_at  BIGINT NOT NULL
);
CREATE INDEX hub_item_file_item ON hub_item_file (item_id, uploader_id);

CREATE TABLE hub_item_count (
    item_id   TEXT NOT NULL REFERENCES hub_item ON DELETE CASCADE,
    epoch_day BIGINT NOT NULL,
    kind      TEXT NOT NULL,
    referrer  TEXT NOT NULL, -- a host name, or empty
    total     BIGINT NOT NULL,
    PRIMARY KEY (item_id, epoch_day, kind, referrer)
);
CREATE INDEX hub_item_count_day ON hub_item_count (epoch_day);

CREATE TABLE hub_sponsor_ad (
    id         TEXT NOT NULL PRIMARY KEY,
    item_id    TEXT NOT NULL REFERENCES hub_item ON DELETE CASCADE,
    owner_id   TEXT NOT NULL,
    duration   TEXT NOT NULL,
    status     TEXT NOT NULL, -- an active ad whose end has passed is read as expired
    reason     TEXT,
    created_at BIGINT NOT NULL,
    starts_at  BIGINT,
    ends_at    BIGINT
);
CREATE INDEX hub_sponsor_ad_item ON hub_sponsor_ad (item_id);
CREATE INDEX hub_sponsor_ad_owner ON hub_sponsor_ad (owner_id);
