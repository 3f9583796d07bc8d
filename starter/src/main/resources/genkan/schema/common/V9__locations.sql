CREATE TABLE genkan_location (
    user_id   TEXT NOT NULL PRIMARY KEY REFERENCES genkan_user ON DELETE CASCADE,
    latitude  DOUBLE PRECISION,
    longitude DOUBLE PRECISION,
    city      TEXT,
    country   TEXT,
    privacy   TEXT NOT NULL
);
