package dev.genkan.storage;

import javax.sql.DataSource;

/**
 * Declare one as a bean to act, such as by taking a backup, before a start changes the schema of a database that is
 * in use. It is not called for a new database. It cannot depend on {@link Database}, which does not exist yet.
 */
@FunctionalInterface
public interface BeforeUpgrade {

    /** Called once, before the first migration. An exception stops the start with the schema unchanged. */
    void prepare(DataSource database, Dialect dialect, Schemas.State state);
}
