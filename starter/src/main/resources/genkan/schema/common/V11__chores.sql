-- When each recurring job last began. The node that moves this on runs the job.
CREATE TABLE genkan_chore (
    name     TEXT NOT NULL PRIMARY KEY,
    began_at BIGINT NOT NULL
);
