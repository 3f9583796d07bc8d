-- An owner is a user's id, or __admin__ for the site's shared collection. Times are milliseconds since 1970 in UTC.

-- A change locks its collection's row, so the steps of one collection have one order.
CREATE TABLE hub_collection (
  owner_id TEXT NOT NULL PRIMARY KEY,
  changes  BIGINT NOT NULL
);

-- The tables of a collection hold only TEXT and whole numbers, so that a row is plain JSON in the journal.

-- A file is referred to by its path, /api/assets/{id}/file, and a card by /cards/{id}, in whichever column.
-- The column "extra" keeps, as JSON, what an imported archive had and this version does not know.
CREATE TABLE hub_card (
    id          ${serial} PRIMARY KEY,
    owner_id    TEXT NOT NULL,
    type        TEXT NOT NULL,
    name        TEXT NOT NULL,
    url         TEXT NOT NULL DEFAULT '',
    identity    TEXT NOT NULL DEFAULT '',
    description TEXT NOT NULL DEFAULT '',
    content     TEXT NOT NULL DEFAULT '',
    icon        TEXT NOT NULL DEFAULT '',
    letters     TEXT NOT NULL DEFAULT '',
    color       TEXT NOT NULL DEFAULT '',
    qr_image    TEXT NOT NULL DEFAULT '',
    todos       TEXT NOT NULL DEFAULT '', -- a JSON list, or empty
    alternates  TEXT NOT NULL DEFAULT '', -- a JSON list, or empty
    pinned      INTEGER NOT NULL DEFAULT 0,
    unread      INTEGER NOT NULL DEFAULT 0,
    archived    INTEGER NOT NULL DEFAULT 0,
    skip_check  INTEGER NOT NULL DEFAULT 0,
    sort_rank   BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    updated_at  BIGINT NOT NULL,
    extra       TEXT NOT NULL DEFAULT '',
    match_key   TEXT NOT NULL -- derived: equal for cards that stand for the same thing
);
CREATE INDEX hub_card_order ON hub_card (owner_id, pinned DESC, sort_rank);
CREATE INDEX hub_card_rank ON hub_card (owner_id, sort_rank);
CREATE INDEX hub_card_other ON hub_card (owner_id, type) WHERE type <> 'site';
CREATE INDEX hub_card_match ON hub_card (match_key);

CREATE TABLE hub_tag (
    id          ${serial} PRIMARY KEY,
    owner_id    TEXT NOT NULL,
    name        TEXT NOT NULL,
    description TEXT NOT NULL DEFAULT '',
    logo        TEXT NOT NULL DEFAULT '',
    color       TEXT NOT NULL DEFAULT '',
    published   INTEGER NOT NULL DEFAULT 0, -- counts only in the site's collection
    sort_rank   BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    extra       TEXT NOT NULL DEFAULT '',
    match_key   TEXT NOT NULL, -- derived: the name in no letter case
    folded      TEXT NOT NULL, -- derived: the name as search sees it
    UNIQUE (match_key, owner_id)
);
CREATE INDEX hub_tag_order ON hub_tag (owner_id, sort_rank);

CREATE TABLE hub_card_tag (
    card_id   BIGINT NOT NULL REFERENCES hub_card,
    tag_id    BIGINT NOT NULL REFERENCES hub_tag,
    owner_id  TEXT NOT NULL,
    sort_rank BIGINT NOT NULL,            -- of the card within the tag
    place     INTEGER NOT NULL DEFAULT 0, -- of the tag on the card
    extra     TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (card_id, tag_id)
);
CREATE INDEX hub_card_tag_order ON hub_card_tag (tag_id, sort_rank, card_id);

CREATE TABLE hub_relation (
    card_id    BIGINT NOT NULL REFERENCES hub_card,
    related_id BIGINT NOT NULL REFERENCES hub_card,
    owner_id   TEXT NOT NULL,
    hidden     INTEGER NOT NULL DEFAULT 0,
    sort_rank  BIGINT NOT NULL,
    extra      TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (card_id, related_id)
);
CREATE INDEX hub_relation_back ON hub_relation (related_id);

CREATE TABLE hub_appearance (
    id              ${serial} PRIMARY KEY,
    owner_id        TEXT NOT NULL,
    theme           TEXT NOT NULL,
    wallpaper       TEXT NOT NULL DEFAULT '',
    phone_wallpaper TEXT NOT NULL DEFAULT '',
    font            TEXT NOT NULL DEFAULT 'sans',
    font_size       INTEGER NOT NULL DEFAULT 16,
    overlay         INTEGER NOT NULL DEFAULT 75,
    text_color      TEXT NOT NULL DEFAULT '',
    frosted         INTEGER NOT NULL DEFAULT 0,
    phone_frosted   INTEGER NOT NULL DEFAULT 0,
    extra           TEXT NOT NULL DEFAULT '',
    UNIQUE (owner_id, theme)
);

-- The journal.

CREATE TABLE hub_step (
  id         INTEGER NOT NULL PRIMARY KEY,
  owner_id   TEXT NOT NULL,
  actor      TEXT NOT NULL,
  label      TEXT NOT NULL,
  undone     BOOLEAN NOT NULL DEFAULT FALSE,
  created_at BIGINT NOT NULL
);
CREATE INDEX hub_step_order ON hub_step (owner_id, undone, id);

CREATE TABLE hub_step_part (
  step_id    BIGINT NOT NULL REFERENCES hub_step ON DELETE CASCADE,
  part       INTEGER NOT NULL,
  table_name TEXT NOT NULL,
  slots      TEXT NOT NULL, -- JSON: the rows as they are on the other side of the step
  PRIMARY KEY (step_id, part)
);

-- Kept up from the tables above, outside the journal.

CREATE TABLE hub_count (
  owner_id TEXT NOT NULL,
  scope    TEXT NOT NULL,
  cards    BIGINT NOT NULL,
  PRIMARY KEY (owner_id, scope)
);

CREATE TABLE hub_card_text (
  card_id  INTEGER NOT NULL PRIMARY KEY,
  owner_id TEXT NOT NULL,
  folded   TEXT NOT NULL
);
CREATE INDEX hub_card_text_owner ON hub_card_text (owner_id);

-- What the link checker found, outside the journal. By address and not by card, so that it holds through edits and undo.
CREATE TABLE hub_link_check (
    owner_id   TEXT NOT NULL,
    match_key  TEXT NOT NULL,
    status     TEXT NOT NULL,
    checked_at BIGINT NOT NULL,
    PRIMARY KEY (owner_id, match_key)
);
CREATE INDEX hub_link_check_status ON hub_link_check (owner_id, status);

-- How far the scheduled round has come. A node takes its next cards by moving this on.
CREATE TABLE hub_link_round (
    last_card  BIGINT NOT NULL,
    started_at BIGINT NOT NULL
);
INSERT INTO hub_link_round VALUES (0, 0);
