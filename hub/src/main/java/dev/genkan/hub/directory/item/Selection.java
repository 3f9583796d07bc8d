package dev.genkan.hub.directory.item;

import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.search.Search;
import dev.genkan.storage.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Conditions on {@code hub_item}, and an order. What users typed goes into parameters only. */
public final class Selection {
    private static final String WITH_TERM =
            "id IN (SELECT item_id FROM hub_item_term WHERE term_id IN (SELECT id FROM hub_term WHERE %s))";

    private final StringJoiner conditions = new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
    private final List<Object> conditionValues = new ArrayList<>();
    private final StringBuilder order = new StringBuilder(" ORDER BY ");
    private final List<Object> orderValues = new ArrayList<>();

    private Selection() {}

    public static Selection all() {
        return new Selection();
    }

    /** What visitors can see. Every public route starts here. */
    public static Selection published() {
        return all().where("status = 'APPROVED' AND deleted_at IS NULL");
    }

    public Selection where(String condition, Object... values) {
        conditions.add("(" + condition + ")");
        conditionValues.addAll(List.of(values));
        return this;
    }

    public Selection ownedBy(String userId) {
        return where("owner_id = ?", userId);
    }

    public Selection with(Term term) {
        return where("id IN (SELECT item_id FROM hub_item_term WHERE term_id = ?)", term.id());
    }

    /** Words and "phrases" that must all occur, in the text or in a category or tag, and #tags. */
    public Selection matching(String typed) {
        Search search = Search.parse(typed);
        for (String term : search.terms()) {
            String pattern = Database.containing(term);
            where("folded LIKE ? ESCAPE '!' OR " + WITH_TERM.formatted("folded LIKE ? ESCAPE '!'"), pattern, pattern);
        }
        search.tags().forEach(tag -> where(WITH_TERM.formatted("folded = ?"), tag));
        return this;
    }

    /** Adds a key to sort by. The name settles what the keys leave open. */
    public Selection orderBy(String key, Object... values) {
        order.append(key).append(", ");
        orderValues.addAll(List.of(values));
        return this;
    }

    JdbcClient.StatementSpec unordered(Database database, String columns) {
        return database.sql("SELECT " + columns + " FROM hub_item" + conditions).params(conditionValues);
    }

    JdbcClient.StatementSpec ordered(Database database, String columns, long offset, int limit) {
        return database.sql(
                        "SELECT " + columns + " FROM hub_item" + conditions + order + "name_key, id LIMIT ? OFFSET ?")
                .params(conditionValues)
                .params(orderValues)
                .params(limit, offset);
    }
}
