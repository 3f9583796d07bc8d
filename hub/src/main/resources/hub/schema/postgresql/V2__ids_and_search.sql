CREATE SEQUENCE hub_id;

CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE INDEX hub_card_search ON hub_card_text USING gin (folded gin_trgm_ops);
