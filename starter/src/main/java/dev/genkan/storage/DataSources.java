package dev.genkan.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import dev.genkan.Misconfiguration;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.util.UriUtils;
import org.sqlite.SQLiteConfig;

/** Opens a database: for an application that has no {@code DataSource} of its own, and for tools. */
public final class DataSources {
    /** The advisory lock that every running node shares: "genkan" in ASCII. */
    static final long NODE_LOCK = 0x67656e6b616eL;

    private static final int SQLITE_WAIT_MILLIS = 60_000;

    private DataSources() {}

    static HikariDataSource open(StorageProperties properties) {
        String url = properties.databaseUrl();
        if (url == null || url.isBlank()) {
            url = "jdbc:sqlite:" + properties.createSqliteFile();
        }
        return open(url);
    }

    /** Whether an application with Genkan is running on this PostgreSQL database, on whichever machine. */
    public static boolean hasRunningNode(DataSource postgres) {
        return !JdbcClient.create(postgres)
                .sql("SELECT pg_try_advisory_xact_lock(?)")
                .param(NODE_LOCK)
                .query(Boolean.class)
                .single();
    }

    /** A pool for an address of the kind that {@code DATABASE_URL} takes. The caller closes it. */
    public static HikariDataSource open(String url) {
        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName("genkan");
        pool.setMinimumIdle(2);
        if (url.startsWith("jdbc:")) {
            requireDriver(url);
            pool.setJdbcUrl(url);
        } else {
            pointAtPostgres(pool, url);
        }
        if (url.startsWith("jdbc:sqlite:")) {
            pool.setDataSourceProperties(sqliteSettings());
        } else {
            // While the server is away, each request holds a thread this long before it gets its 503.
            pool.setConnectionTimeout(5_000);
        }
        return pool;
    }

    private static Properties sqliteSettings() {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        config.setBusyTimeout(SQLITE_WAIT_MILLIS);
        // A transaction that read first and then found another writer could not wait: SQLite would fail it at once.
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setGetGeneratedKeys(false);
        return config.toProperties();
    }

    private static void pointAtPostgres(HikariDataSource pool, String url) {
        // Not java.net.URI, which refuses host names with an underscore and passwords with a bare @.
        Matcher parts = Pattern.compile("postgres(?:ql)?://(?:([^:/]*)(?::(.*))?@)?([^@/]+/[^@]*)")
                .matcher(url);
        if (!parts.matches()) {
            throw notUnderstood();
        }
        pool.setJdbcUrl("jdbc:postgresql://" + parts.group(3));
        if (parts.group(1) != null) {
            pool.setUsername(decode(parts.group(1)));
        }
        if (parts.group(2) != null) {
            pool.setPassword(decode(parts.group(2)));
        }
    }

    /** Asks before the pool does, whose complaint would repeat the address with its password. */
    private static void requireDriver(String url) {
        // The driver would take this password for a port, and log it.
        if (url.matches("jdbc:postgresql://[^/?]*@.*")) {
            throw notUnderstood();
        }
        try {
            DriverManager.getDriver(url);
        } catch (SQLException noDriver) {
            throw notUnderstood();
        }
    }

    private static Misconfiguration notUnderstood() {
        return new Misconfiguration(
                "DATABASE_URL is not understood.", "Write it as postgres://user:password@host:5432/database.");
    }

    private static String decode(String part) {
        return UriUtils.decode(part.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }
}
