CREATE TABLE hub_id (last INTEGER NOT NULL);
INSERT INTO hub_id VALUES (0);

-- Finds candidates by their trigrams; the text itself confirms them. So the index needs no positions and no copy.
CREATE VIRTUAL TABLE hub_card_search USING fts5(
  folded, content = '', contentless_delete = 1, detail = none, tokenize = 'trigram case_sensitive 1'
);

CREATE TRIGGER hub_card_text_added AFTER INSERT ON hub_card_text BEGIN
  INSERT INTO hub_card_search (rowid, folded) VALUES (new.card_id, new.folded);
END;

CREATE TRIGGER hub_card_text_removed AFTER DELETE ON hub_card_text BEGIN
  DELETE FROM hub_card_search WHERE rowid = old.card_id;
END;
