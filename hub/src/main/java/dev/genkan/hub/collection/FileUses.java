package dev.genkan.hub.collection;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Finds the files that a collection needs. */
@Component
public class FileUses {
    private final List<Table> tables;
    private final Rows rows;
    private final Journal journal;

    FileUses(List<Table> tables, Rows rows, Journal journal) {
        this.tables = tables;
        this.rows = rows;
        this.journal = journal;
    }

    /** The ids of the files that a row refers to, or that a step could bring back. */
    public Set<String> of(String ownerId) {
        Set<String> files = new HashSet<>();
        Consumer<String> collect = text -> files.addAll(References.files(text));
        for (Table table : tables) {
            rows.forEach(
                    ownerId,
                    table,
                    row -> row.values().values().forEach(value -> collect.accept(String.valueOf(value))));
        }
        journal.forEachPartWith(ownerId, "/api/", collect);
        return files;
    }
}
