package dev.genkan.hub.directory.statistics;

import dev.genkan.analytics.DailyCounts;
import dev.genkan.csv.CsvDownload;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.storage.Database;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads what was counted. */
@Component
public class Statistics {
    private static final String SUMS = "coalesce(sum(CASE kind WHEN 'view' THEN total END), 0) AS views,"
            + " coalesce(sum(CASE kind WHEN 'click' THEN total END), 0) AS clicks FROM hub_item_count";
    private static final int MOST_REFERRERS = 20;

    private final Database database;
    private final Counter counter;

    /** Of all time. */
    public record Totals(long views, long clicks) {}

    /** One count for each day of a period, in UTC. */
    public record Series(List<DailyCounts.Day> views, List<DailyCounts.Day> clicks) {
        void download(HttpServletResponse response, String fileName) throws IOException {
            CsvDownload csv = new CsvDownload(response, fileName, "date", "views", "clicks");
            for (int day = 0; day < views.size(); day++) {
                csv.row(
                        views.get(day).date(),
                        views.get(day).count(),
                        clicks.get(day).count());
            }
        }
    }

    /** A site from which visitors came. */
    public record Referrer(String host, long views) {}

    record Period(@Min(1) @Max(3650) Integer days) {
        static final Period USUAL = new Period(30);

        Period {
            days = Objects.requireNonNullElse(days, 30);
        }
    }

    Statistics(Database database, Counter counter) {
        this.database = database;
        this.counter = counter;
    }

    /** For each of these items. */
    public Map<String, Totals> totals(List<String> itemIds) {
        Map<String, Totals> totals = new HashMap<>();
        itemIds.forEach(id -> totals.put(id, new Totals(0, 0)));
        if (!itemIds.isEmpty()) {
            sql("SELECT item_id, " + SUMS + " WHERE item_id IN (" + Database.placeholders(itemIds.size())
                            + ") GROUP BY item_id")
                    .params(itemIds)
                    .query(row -> {
                        totals.put(row.getString("item_id"), read(row));
                    });
        }
        return totals;
    }

    /** For all of a member's items together. */
    public Totals totalOf(String userId) {
        return sql("SELECT " + SUMS
                        + " WHERE item_id IN (SELECT id FROM hub_item WHERE owner_id = ? AND deleted_at IS NULL)")
                .param(userId)
                .query((row, index) -> read(row))
                .single();
    }

    Series ofItem(Item item, Period period) {
        return series(period, " AND item_id = ?", item.id());
    }

    Series ofSite(Period period) {
        return series(period, "");
    }

    List<Referrer> referrers(Item item, Period period) {
        return sql("SELECT referrer, sum(total) AS views FROM hub_item_count WHERE item_id = ? AND epoch_day > ?"
                        + " AND referrer <> '' GROUP BY referrer ORDER BY views DESC, referrer LIMIT ?")
                .params(item.id(), counter.today() - period.days(), MOST_REFERRERS)
                .query((row, index) -> new Referrer(row.getString("referrer"), row.getLong("views")))
                .list();
    }

    private Series series(Period period, String condition, Object... values) {
        long today = counter.today();
        Map<Long, Totals> days = new HashMap<>();
        sql("SELECT epoch_day, " + SUMS + " WHERE epoch_day > ?" + condition + " GROUP BY epoch_day")
                .param(today - period.days())
                .params(values)
                .query(row -> {
                    days.put(row.getLong("epoch_day"), read(row));
                });
        Function<ToLongFunction<Totals>, List<DailyCounts.Day>> each =
                count -> LongStream.rangeClosed(today - period.days() + 1, today)
                        .mapToObj(day -> new DailyCounts.Day(
                                LocalDate.ofEpochDay(day), count.applyAsLong(days.getOrDefault(day, new Totals(0, 0)))))
                        .toList();
        return new Series(each.apply(Totals::views), each.apply(Totals::clicks));
    }

    private JdbcClient.StatementSpec sql(String query) {
        counter.flush();
        return database.sql(query);
    }

    private static Totals read(ResultSet row) throws SQLException {
        return new Totals(row.getLong("views"), row.getLong("clicks"));
    }
}
