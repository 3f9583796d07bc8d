-- An owner is a user's id, or __admin__ for the site's shared collection. Times are milliseconds since 1970 in UTC.

-- A change locks its collection's row, so the steps of one collection have one order.
CREATE TABLE hub_collection (
  owner_id TEXT NOT NULL PRIMARY KEY,
  changes  BIGINT NOT NULL
);

-- The tables of a collection hold only TEXT and whole numbers, so that a row is plain JSON in the journal.

CREATE TABLE hub_card (
  id          INTEGER NOT NULL PRIMARY KEY,
  owner_id    TEXT NOT NULL,
  type        TEXT NOT NULL,
  name        TEXT NOT NULL,
  url         TEXT NOT NULL DEFAULT '',
  description TEXT NOT NULL DEFAULT '',
  content     TEXT NOT NULL DEFAULT '',
  pinned      INTEGER NOT NULL DEFAULT 0,
  unread      INTEGER NOT NULL DEFAULT 0,
  archived    INTEGER NOT NULL DEFAULT 0,
  sort_rank   BIGINT NOT NULL,
  created_at  BIGINT NOT NULL,
  updated_at  BIGINT NOT NULL,
  match_key   TEXT -- derived: equal for cards that stand for the same thing
);
CREATE INDEX hub_card_order ON hub_card (owner_id, pinned DESC, sort_rank);
CREATE INDEX hub_card_match ON hub_card (match_key);

CREATE TABLE hub_tag (
  id         INTEGER NOT NULL PRIMARY KEY,
  owner_id   TEXT NOT NULL,
  name       TEXT NOT NULL,
  sort_rank  BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  match_key  TEXT NOT NULL, -- derived: the name in no letter case
  folded     TEXT NOT NULL, -- derived: the name as search sees it
  UNIQUE (match_key, owner_id)
);
CREATE INDEX hub_tag_order ON hub_tag (owner_id, sort_rank);

CREATE TABLE hub_card_tag (
  card_id   INTEGER NOT NULL REFERENCES hub_card,
  tag_id    INTEGER NOT NULL REFERENCES hub_tag,
  owner_id  TEXT NOT NULL,
  sort_rank BIGINT NOT NULL,  -- of the card within the tag
  place     INTEGER NOT NULL, -- of the tag on the card
  PRIMARY KEY (card_id, tag_id)
);
CREATE INDEX hub_card_tag_order ON hub_card_tag (tag_id, sort_rank, card_id);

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
  step_id    INTEGER NOT NULL REFERENCES hub_step ON DELETE CASCADE,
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
