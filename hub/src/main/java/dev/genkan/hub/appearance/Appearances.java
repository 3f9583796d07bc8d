package dev.genkan.hub.appearance;

import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.collection.Tables;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Reads and changes the look of a collection. */
@Component
public class Appearances {
    private final Database database;
    private final Steps steps;

    Appearances(Database database, Steps steps) {
        this.database = database;
        this.steps = steps;
    }

    /** By theme. */
    public Map<String, Appearance> of(Owner owner) {
        Map<String, Appearance> themes = new LinkedHashMap<>();
        Appearance.THEMES.forEach(theme -> themes.put(theme, Appearance.USUAL));
        database.sql("SELECT * FROM hub_appearance WHERE owner_id = ?")
                .param(owner.id())
                .query(Row::read)
                .list()
                .forEach(row -> themes.replace(row.text("theme"), Appearance.of(row)));
        return themes;
    }

    public Appearance get(Owner owner, String theme) {
        return Optional.ofNullable(of(owner).get(theme)).orElseThrow(Refusal::notFound);
    }

    public Changed<Appearance> update(Owner owner, String theme, Appearance.Values values) {
        return steps.make(
                owner,
                change -> {
                    Optional<Row> stored = change.find(Tables.APPEARANCE, "theme", List.of(theme)).stream()
                            .findFirst();
                    if (stored.isPresent()) {
                        change.update(Tables.APPEARANCE, stored.get(), values.columns());
                    } else {
                        change.insert(
                                Tables.APPEARANCE,
                                List.of(values.columns()
                                        .set("id", change.nextId())
                                        .set("theme", theme)));
                    }
                    return get(owner, theme);
                },
                unused -> Message.of("step.appearance"));
    }
}
