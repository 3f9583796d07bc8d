package dev.genkan.hub.portability.sakuranav;

import static java.util.Objects.requireNonNull;

import dev.genkan.Misconfiguration;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.YamlPropertiesFactoryBean;
import org.springframework.core.io.FileSystemResource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;

/** SakuraNav's data directory. Its database is read from a copy, as even reading SQLite in place writes beside it. */
public final class SakuraInstallation implements AutoCloseable {
    /** The first administrator, whose collection is the site's. */
    static final String ADMIN = "__admin__";

    private static final String DATABASE = "sakuranav.sqlite";

    private final Path uploads;
    private final Path scratch;
    private final SingleConnectionDataSource copy;
    private final JdbcClient jdbc;

    private SakuraInstallation(Path uploads, Path scratch) {
        this.uploads = uploads;
        this.scratch = scratch;
        this.copy = new SingleConnectionDataSource(
                "jdbc:sqlite:" + scratch.resolve(DATABASE).toUri(), true);
        this.jdbc = JdbcClient.create(copy);
    }

    /** Takes the data directory, or the program's folder that holds it. */
    public static SakuraInstallation open(Path directory) throws IOException {
        Path data = Stream.of(directory, directory.resolve("storage"), directory.resolve("data"))
                .filter(folder -> databaseIn(folder).isPresent())
                .findFirst()
                .orElse(directory);
        requireSqlite(directory.resolve("config.yml"));
        requireSqlite(data.resolve("config.yml"));
        Path database = databaseIn(data)
                .orElseThrow(() -> new Misconfiguration(
                        "There is no " + DATABASE + " in " + directory + ".",
                        "Name SakuraNav's data directory, which holds database/ and uploads/. Unpack a ZIP first."));
        SakuraInstallation source =
                new SakuraInstallation(data.resolve("uploads"), Files.createTempDirectory("genkan-sakuranav"));
        try {
            source.copyFrom(database);
            source.requireUsable(database);
            return source;
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** The first administrator, then the others by age. */
    List<Map<String, Object>> users() {
        return rows("users", "ORDER BY id <> ?, created_at, rowid", ADMIN);
    }

    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        rows("app_settings", "").stream()
                .map(Fields::new)
                .forEach(row -> settings.put(row.text("key"), row.text("value")));
        settings.values().removeIf(String::isEmpty);
        return settings;
    }

    /** The rows of a table; none if this version has no such table. */
    List<Map<String, Object>> rows(String table, String condition, Object... parameters) {
        if (columns(table).isEmpty()) {
            return List.of();
        }
        return jdbc.sql("SELECT * FROM " + table + " " + condition)
                .params(parameters)
                .query((result, index) -> {
                    Map<String, Object> row = new LinkedHashMap<>();
                    for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                        Object value = result.getObject(column);
                        if (value != null) {
                            row.put(result.getMetaData().getColumnName(column), value);
                        }
                    }
                    return row;
                })
                .list();
    }

    long count(String table) {
        return columns(table).isEmpty()
                ? 0
                : jdbc.sql("SELECT count(*) FROM " + table).query(Long.class).single();
    }

    long countCards() {
        return count(table("cards", "sites"));
    }

    /** One owner's tables, by the names that an export gives them. */
    Map<String, List<Map<String, Object>>> collectionOf(String ownerId) {
        String cards = table("cards", "sites");
        String links = table("card_tags", "site_tags");
        String relations = table("card_relations", "site_relations");
        String ofOwnCard = " IN (SELECT id FROM " + cards + " " + owned(cards) + ")";
        return Map.of(
                "cards", rows(cards, owned(cards), ownerId),
                "tags", rows("tags", owned("tags"), ownerId),
                "appearances", rows("theme_appearances", owned("theme_appearances"), ownerId),
                "card_tags", rows(links, "WHERE " + column(links, "card_id", "site_id") + ofOwnCard, ownerId),
                "card_relations",
                        rows(
                                relations,
                                "WHERE " + column(relations, "source_card_id", "source_site_id") + ofOwnCard,
                                ownerId));
    }

    /** The file at a path of the old host, in whichever user's folder. Nothing outside the uploads is ever read. */
    Optional<Path> upload(String oldPath) {
        String[] segments = oldPath.split("[/\\\\]", -1);
        try {
            String name = segments[segments.length - 1];
            String folder = segments.length < 2 ? "" : segments[segments.length - 2];
            Path file = uploads.resolve(folder).resolve(name);
            // Before there were accounts, files had no folder.
            Path real = (folder.equals("uploads") ? uploads.resolve(name) : file).toRealPath();
            return real.startsWith(uploads.toRealPath()) && Files.isRegularFile(real)
                    ? Optional.of(real)
                    : Optional.empty();
        } catch (IOException | InvalidPathException gone) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        copy.destroy();
        FileSystemUtils.deleteRecursively(scratch);
    }

    private void copyFrom(Path database) throws IOException {
        // The newest changes are only in the log. Its index, the -shm file, is made again.
        Map<Path, FileTime> copied = new HashMap<>();
        for (String suffix : List.of("", "-wal", "-journal")) {
            Path file = Path.of(database + suffix);
            if (Files.exists(file)) {
                copied.put(file, Files.getLastModifiedTime(file));
                // As a stream, or the copy of a read-only file would be read-only too.
                try (InputStream in = Files.newInputStream(file)) {
                    Files.copy(in, scratch.resolve(DATABASE + suffix));
                }
            }
        }
        for (Map.Entry<Path, FileTime> file : copied.entrySet()) {
            if (!Files.getLastModifiedTime(file.getKey()).equals(file.getValue())) {
                throw new Misconfiguration(
                        database + " changed while it was read.", "Stop SakuraNav, and run this again.");
            }
        }
    }

    private void requireUsable(Path database) {
        String advice = "Stop SakuraNav and copy its whole data directory, with the -wal file.";
        try {
            if (!jdbc.sql("PRAGMA quick_check(1)").query(String.class).single().equals("ok")) {
                throw new Misconfiguration(database + " is damaged.", advice);
            }
        } catch (DataAccessException unreadable) {
            throw new Misconfiguration(database + " is damaged, or is no database.", advice, unreadable);
        }
        if (rows("users", "WHERE id = ?", ADMIN).isEmpty()) {
            throw new Misconfiguration(
                    database + " has no administrator's account.",
                    advice + " If it is very old, start a current SakuraNav on it once.");
        }
    }

    private List<String> columns(String table) {
        return jdbc.sql("SELECT name FROM pragma_table_info(?)")
                .param(table)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private String table(String name, String olderName) {
        return count(name) > 0 ? name : olderName;
    }

    private String column(String table, String name, String olderName) {
        return columns(table).contains(name) ? name : olderName;
    }

    private String owned(String table) {
        return "WHERE coalesce(" + column(table, "owner_id", "NULL") + ", '" + ADMIN + "') = ?";
    }

    private static Optional<Path> databaseIn(Path folder) {
        return Stream.of(folder.resolve("database").resolve(DATABASE), folder.resolve(DATABASE))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** An installation that has moved to a database server may still have its old file. */
    private static void requireSqlite(Path config) {
        if (!Files.isRegularFile(config) || !Files.isReadable(config)) {
            return;
        }
        YamlPropertiesFactoryBean yaml = new YamlPropertiesFactoryBean();
        yaml.setResources(new FileSystemResource(config));
        String type = requireNonNull(yaml.getObject()).getProperty("database.type", "sqlite");
        if (type.matches("mysql|postgresql")) {
            throw new Misconfiguration(
                    "By " + config + ", this SakuraNav keeps its data in " + type + ". Only SQLite can be migrated.",
                    "Have each user export their collection there and import it here.");
        }
    }
}
