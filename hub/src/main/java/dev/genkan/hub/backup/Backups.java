package dev.genkan.hub.backup;

import com.zaxxer.hikari.HikariDataSource;
import dev.genkan.Misconfiguration;
import dev.genkan.storage.DataSources;
import dev.genkan.storage.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;

/** What the commands do with the database that the settings name. A refusal is a {@link Misconfiguration}. */
public final class Backups implements AutoCloseable {
    private static final String SQLITE = "jdbc:sqlite:";

    private final Environment settings;
    private final Schemas schemas;
    private final Store store;

    public Backups(Environment settings, Schemas schemas) {
        this.settings = settings;
        this.schemas = schemas;
        this.store = open(settings, schemas);
    }

    public static Path dataFolder(Environment settings) {
        return Path.of(settings.getProperty("genkan.data-dir", "./data"))
                .toAbsolutePath()
                .normalize();
    }

    /** The folder of the backups that the hub takes by itself; created if it is missing. */
    static Path ownFolder(Environment settings) throws IOException {
        return Draft.privateFolder(dataFolder(settings).resolve("backups"));
    }

    public static Misconfiguration noDatabase(String where) {
        return new Misconfiguration(
                "There is no database " + where + ".", "Set GENKAN_DATA_DIR or DATABASE_URL as for the server.");
    }

    public boolean inUse() {
        return store.inUse();
    }

    public void requireUnused() {
        store.requireUnused();
    }

    public void backUp(Path file, boolean overwrite) throws IOException, SQLException {
        if (Files.isDirectory(file) || !Files.isDirectory(Draft.folderOf(file))) {
            throw new Misconfiguration(file + " cannot be written.", "Name a file in a folder that exists.");
        }
        if (isPartOfInstallation(file)) {
            throw new Misconfiguration(file + " belongs to the installation itself.", "Name another file.");
        }
        if (Files.exists(file) && !overwrite) {
            throw new Misconfiguration(file + " exists.", "Name another file, or add --overwrite.");
        }
        store.saveAs(file);
    }

    /** Returns where the data that was replaced is kept, if there was any. */
    public Optional<Path> restore(Path file, boolean overwrite) throws IOException, SQLException {
        SqliteStore backup = verified(file);
        store.requireUnused();
        Path kept = null;
        if (store.holdsData()) {
            if (!overwrite) {
                throw new Misconfiguration(
                        "This installation holds data. Nothing was changed.", "Add --overwrite to replace it.");
            }
            String time = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT)
                    .format(Instant.now().atOffset(ZoneOffset.UTC));
            kept = ownFolder(settings).resolve("before-restore-" + time + ".sqlite");
        }
        store.replaceWith(backup, kept);
        return Optional.ofNullable(kept);
    }

    /** Copies a SQLite installation into an empty PostgreSQL database, and returns the number of rows by table. */
    public Map<String, Long> copyTo(String url) throws IOException, SQLException {
        if (!(store instanceof SqliteStore source)) {
            throw new Misconfiguration(
                    "This installation is on PostgreSQL already.",
                    "Unset DATABASE_URL to copy from SQLite. For any other move, use backup and restore.");
        }
        if (Files.notExists(source.file())) {
            throw noDatabase("in " + Draft.folderOf(source.file()));
        }
        try (PostgresStore target = new PostgresStore(postgres(url), schemas)) {
            if (target.holdsData()) {
                throw new Misconfiguration(
                        "That database holds an installation. Nothing was changed.", "Name an empty database.");
            }
            return target.load(source);
        }
    }

    /** What must be kept beside the database, and why. */
    public String aboutTheSecret() {
        Path file = dataFolder(settings).resolve("secret");
        String what = !settings.getProperty("genkan.secret", "").isEmpty()
                ? "The secret is not in the database or its backups. Keep the value of AUTH_SECRET with them."
                : Files.exists(file)
                        ? "The secret is not in the database or its backups. Keep " + file + " with them."
                        : "The secret is not in the database or its backups, and there is none here. Before starting, put the"
                                + " installation's file at " + file + ", or set its AUTH_SECRET.";
        return what + System.lineSeparator()
                + "With another secret, passwords still work, but everybody is signed out, and authenticator apps and"
                + " the provider and mail secrets from the console must be set up again.";
    }

    @Override
    public void close() {
        store.close();
    }

    private SqliteStore verified(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Misconfiguration(file + " cannot be read.", "Name a file that the backup command wrote.");
        }
        SqliteStore backup = new SqliteStore(file, true);
        Optional<String> damage = backup.damage();
        if (damage.isPresent()) {
            throw new Misconfiguration(
                    file + " is damaged, or is no backup: " + damage.get(), "Nothing was changed. Try another backup.");
        }
        if (!schemas.inspect(backup.dataSource()).versions().containsKey("hub")) {
            throw new Misconfiguration(
                    file + " is no backup of Genkan's.", "Name a file that the backup command wrote.");
        }
        return backup;
    }

    private boolean isPartOfInstallation(Path file) throws IOException {
        List<Path> own = new ArrayList<>(List.of(dataFolder(settings).resolve("secret")));
        if (store instanceof SqliteStore sqlite) {
            Stream.of("", "-wal", "-shm").forEach(suffix -> own.add(Path.of(sqlite.file() + suffix)));
        }
        for (Path part : own) {
            if (part.equals(file) || (Files.exists(part) && Files.exists(file) && Files.isSameFile(part, file))) {
                return true;
            }
        }
        return false;
    }

    /** In the server's order: Spring's own address, Genkan's, the file in the data folder. */
    private static Store open(Environment settings, Schemas schemas) {
        String springUrl = settings.getProperty("spring.datasource.url", "");
        String url = springUrl.isBlank() ? settings.getProperty("genkan.database-url", "") : springUrl;
        if (url.isBlank()) {
            return new SqliteStore(dataFolder(settings).resolve("genkan.sqlite"), false);
        }
        if (url.startsWith(SQLITE)) {
            String file =
                    url.substring(SQLITE.length()).replaceFirst("^file:", "").replaceFirst("\\?.*", "");
            return new SqliteStore(Path.of(file).toAbsolutePath().normalize(), false);
        }
        HikariDataSource pool = DataSources.open(url);
        if (!springUrl.isBlank()) {
            pool.setUsername(settings.getProperty("spring.datasource.username"));
            pool.setPassword(settings.getProperty("spring.datasource.password"));
        }
        return new PostgresStore(pool, schemas);
    }

    /** The address holds a password, so no message repeats it. */
    private static HikariDataSource postgres(String url) {
        String fault = "That is not the address of a PostgreSQL database.";
        String form = "Write it as postgres://user:password@host:5432/database.";
        if (!url.matches("(postgres(ql)?://|jdbc:postgresql:).*")) {
            throw new Misconfiguration(fault, form);
        }
        try {
            return DataSources.open(url);
        } catch (Misconfiguration malformed) {
            throw new Misconfiguration(fault, form, malformed);
        }
    }
}
