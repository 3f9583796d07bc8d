package dev.genkan.failure;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.transaction.TransactionSystemException;

/** Tells storage that is full or away, which passes, from a fault in the program. */
final class Outages {
    /** SQLite's codes for a busy file, a failed read or write, a full disk and a file that cannot be made. */
    private static final Set<Integer> SQLITE = Set.of(5, 10, 13, 14);
    /** PostgreSQL's classes for a lost connection, exhausted resources and a shutdown. */
    private static final Pattern POSTGRESQL = Pattern.compile("(08|53|57P).*");
    /** Java has no exception for a full disk, only the system's words. */
    private static final Pattern NO_SPACE = Pattern.compile("No space left|quota exceeded|not enough space");

    private Outages() {}

    static boolean caused(Throwable failure) {
        // A database that has ended the transaction by itself fails the rollback too, which then hides the cause.
        if (failure instanceof TransactionSystemException rollback && rollback.getApplicationException() != null) {
            return caused(rollback.getApplicationException());
        }
        return Failures.causes(failure).anyMatch(Outages::isOutage);
    }

    private static boolean isOutage(Throwable cause) {
        if (cause instanceof SQLException sql) {
            return sql instanceof SQLTransientConnectionException
                    || SQLITE.contains(sql.getErrorCode())
                    || POSTGRESQL.matcher(String.valueOf(sql.getSQLState())).matches();
        }
        return cause instanceof IOException
                && NO_SPACE.matcher(String.valueOf(cause.getMessage())).find();
    }
}
