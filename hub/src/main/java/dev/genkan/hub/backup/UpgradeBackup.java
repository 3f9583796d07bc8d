package dev.genkan.hub.backup;

import dev.genkan.Misconfiguration;
import dev.genkan.storage.BeforeUpgrade;
import dev.genkan.storage.Dialect;
import dev.genkan.storage.Schemas;
import java.io.IOException;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Backs a SQLite database up before its schema changes, so that the version before can be had back. */
@Component
class UpgradeBackup implements BeforeUpgrade {
    private static final Logger LOG = LoggerFactory.getLogger(UpgradeBackup.class);

    private final Environment settings;

    UpgradeBackup(Environment settings) {
        this.settings = settings;
    }

    @Override
    public void prepare(DataSource database, Dialect dialect, Schemas.State state) {
        if (dialect != Dialect.SQLITE) {
            return;
        }
        // Named by version and not by time, so that a failing upgrade which is retried cannot fill the disk.
        String name = "before-upgrade-" + String.join("-", state.versions().values()) + ".sqlite";
        try (Draft draft = Draft.in(Backups.ownFolder(settings))) {
            Path file = draft.path().resolveSibling(name);
            SqliteStore.snapshot(database, draft.path());
            draft.publishAs(file);
            LOG.info("The database is about to be upgraded. It was backed up to {}", file);
        } catch (IOException | DataAccessException e) {
            throw new Misconfiguration(
                    "The database was not upgraded, as it could not be backed up first: "
                            + NestedExceptionUtils.getMostSpecificCause(e),
                    "See that " + Backups.dataFolder(settings).resolve("backups")
                            + " is a writable folder with room for a copy of the database.",
                    e);
        }
    }
}
