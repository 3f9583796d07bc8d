package dev.genkan.hub.collection;

import dev.genkan.storage.Database;
import dev.genkan.storage.Dialect;
import java.util.List;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/** Hands out ids: rising, never twice, and one series for all tables. */
@Component
class Ids {
    private final Database database;

    Ids(Database database) {
        this.database = database;
    }

    List<Long> next(int count) {
        if (database.dialect() == Dialect.POSTGRESQL) {
            return database.sql("SELECT nextval('hub_id') FROM generate_series(1, ?)")
                    .param(count)
                    .query((row, index) -> row.getLong(1))
                    .list();
        }
        long last = database.sql("UPDATE hub_id SET last = last + ? RETURNING last")
                .param(count)
                .query(Long.class)
                .single();
        return LongStream.rangeClosed(last - count + 1, last).boxed().toList();
    }
}
