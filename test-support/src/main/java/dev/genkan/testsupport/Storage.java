package dev.genkan.testsupport;

import java.util.List;

/** The databases that storage tests run against. */
public enum Storage {
    SQLITE,
    POSTGRESQL;

    /** The properties of a new, empty installation, as {@code key=value}. */
    public List<String> fresh() {
        String dataDir = "genkan.data-dir=" + TemporaryFolders.create();
        return this == SQLITE ? List.of(dataDir) : List.of(dataDir, "genkan.database-url=" + Postgres.newDatabase());
    }
}
