package dev.genkan.hub;

import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "copy-database",
        mixinStandardHelpOptions = true,
        versionProvider = Serve.Version.class,
        description = "Copies everything from SQLite into an empty PostgreSQL database, and compares the counts.")
final class CopyDatabase extends HubCommand {
    @Parameters(paramLabel = "URL", description = "postgres://user:password@host:5432/database")
    private String url = "";

    @Override
    public Integer call() {
        return Installation.onDatabase(settings(), database -> {
            Map<String, Long> counts = database.copyTo(url);
            counts.forEach((table, rows) -> System.out.printf(Locale.ROOT, "%,12d  %s%n", rows, table));
            System.out.println("Copied " + counts.size() + " tables. Each has as many rows as in SQLite.");
            System.out.println("Start the hub with that address as DATABASE_URL, and with the same secret.");
            System.out.println(database.aboutTheSecret());
            if (database.inUse()) {
                System.err.println(
                        "A server is still running on SQLite. What it saves from now on is not in the copy.");
            }
        });
    }
}
