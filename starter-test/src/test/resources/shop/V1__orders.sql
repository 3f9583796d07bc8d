CREATE TABLE shop_order (
  customer TEXT NOT NULL,
  item     TEXT NOT NULL
);
