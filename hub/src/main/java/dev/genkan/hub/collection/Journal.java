package dev.genkan.hub.collection;

import static java.util.Objects.requireNonNull;

import dev.genkan.language.Message;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * The steps of every collection. A step stores the rows as they are on its other side: before it while it is done,
 * after it while it is undone. So undo and redo are the same exchange, and adding rows costs the journal only keys.
 */
@Component
class Journal {
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final int KEPT_AT_LEAST = 500;
    private static final int LABEL_TEXT = 80;

    private final Database database;
    private final Rows rows;
    private final Map<String, Table> tables;

    Journal(Database database, Rows rows, List<Table> tables) {
        this.database = database;
        this.rows = rows;
        this.tables = tables.stream().collect(Collectors.toMap(Table::name, table -> table));
    }

    /** Starts a step. What was undone before it can no longer be redone. */
    void open(long step, Owner owner, Instant time) {
        database.update("DELETE FROM hub_step WHERE owner_id = ? AND undone = TRUE", owner.id());
        database.update(
                "INSERT INTO hub_step (id, owner_id, actor, label, created_at) VALUES (?, ?, ?, '', ?)",
                step,
                owner.id(),
                owner.actor(),
                time.toEpochMilli());
    }

    void add(long step, int part, Table table, List<Slot> before) {
        database.update(
                "INSERT INTO hub_step_part VALUES (?, ?, ?, ?)",
                step,
                part,
                table.name(),
                JsonMapper.shared().writeValueAsString(before));
    }

    Step close(long step, Owner owner, Message label, Instant time) {
        Message brief = new Message(
                label.key(), label.arguments().stream().map(Journal::shorten).toList());
        database.update(
                "UPDATE hub_step SET label = ? WHERE id = ?",
                JsonMapper.shared().writeValueAsString(brief),
                step);
        return new Step(step, brief, owner.actor(), false, time);
    }

    /** The step that undo would take back, or that redo would repeat. */
    Optional<Step> next(Owner owner, boolean undone) {
        return database.sql("SELECT * FROM hub_step WHERE owner_id = ? AND undone = ? ORDER BY id "
                        + (undone ? "" : "DESC") + " LIMIT 1")
                .params(owner.id(), undone)
                .query(Journal::read)
                .optional();
    }

    Optional<Step> find(Owner owner, long id) {
        return database.sql("SELECT * FROM hub_step WHERE owner_id = ? AND id = ?")
                .params(owner.id(), id)
                .query(Journal::read)
                .optional();
    }

    /** Passes on the stored rows, as JSON, of the parts that hold this text. */
    void forEachPartWith(String ownerId, String text, Consumer<String> action) {
        database.sql(
                        "SELECT step_id, part FROM hub_step_part p JOIN hub_step s ON s.id = p.step_id WHERE s.owner_id = ? AND p.slots LIKE ? ESCAPE '!'")
                .params(ownerId, Database.containing(text))
                .query((row, index) -> List.of(row.getLong(1), row.getLong(2)))
                .list()
                .forEach(key -> database.sql("SELECT slots FROM hub_step_part WHERE step_id = ? AND part = ?")
                        .params(key)
                        .query(String.class)
                        .optional()
                        .ifPresent(action));
    }

    /** Undoes a step that is done, or redoes one that is undone. */
    void flip(Owner owner, Step step) {
        List<Integer> parts = database.sql("SELECT part FROM hub_step_part WHERE step_id = ? ORDER BY part "
                        + (step.undone() ? "" : "DESC"))
                .param(step.id())
                .query((row, index) -> row.getInt("part"))
                .list();
        parts.forEach(part -> exchange(owner, step, part));
        database.update("UPDATE hub_step SET undone = ? WHERE id = ?", !step.undone(), step.id());
    }

    Listing<Step> list(Owner owner, Paging paging) {
        return paging.of(
                database.sql("SELECT * FROM hub_step WHERE owner_id = ? ORDER BY id DESC LIMIT ? OFFSET ?")
                        .params(owner.id(), paging.limit(), paging.offset())
                        .query(Journal::read)
                        .list(),
                database.sql("SELECT count(*) FROM hub_step WHERE owner_id = ?")
                        .param(owner.id())
                        .query(Long.class)
                        .single());
    }

    /** Drops old steps that are done. One that is undone stays, as those after it can be redone only through it. */
    void prune(Instant now) {
        database.update("""
                DELETE FROM hub_step WHERE undone = FALSE AND created_at < ? AND id IN (
                  SELECT id FROM (
                    SELECT id, row_number() OVER (PARTITION BY owner_id ORDER BY id DESC) AS age FROM hub_step
                  ) AS steps WHERE age > ?)""", now.minus(KEPT_FOR).toEpochMilli(), KEPT_AT_LEAST);
    }

    void purge(String ownerId) {
        database.update("DELETE FROM hub_step WHERE owner_id = ?", ownerId);
    }

    private void exchange(Owner owner, Step step, int part) {
        Map<String, @Nullable Object> stored = database.sql(
                        "SELECT table_name, slots FROM hub_step_part WHERE step_id = ? AND part = ?")
                .params(step.id(), part)
                .query()
                .singleRow();
        Table table = requireNonNull(tables.get(String.valueOf(stored.get("table_name"))));
        List<Slot> other = List.of(JsonMapper.shared().readValue(String.valueOf(stored.get("slots")), Slot[].class));
        List<Slot> current =
                rows.current(owner.id(), table, other.stream().map(Slot::key).toList());
        rows.replace(owner.id(), table, current, other);
        database.update(
                "UPDATE hub_step_part SET slots = ? WHERE step_id = ? AND part = ?",
                JsonMapper.shared().writeValueAsString(current),
                step.id(),
                part);
    }

    private static Object shorten(Object argument) {
        return argument instanceof String text && text.codePointCount(0, text.length()) > LABEL_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, LABEL_TEXT)) + "…"
                : argument;
    }

    private static Step read(ResultSet row, int index) throws SQLException {
        return new Step(
                row.getLong("id"),
                JsonMapper.shared().readValue(row.getString("label"), Message.class),
                row.getString("actor"),
                row.getBoolean("undone"),
                Instant.ofEpochMilli(row.getLong("created_at")));
    }
}
