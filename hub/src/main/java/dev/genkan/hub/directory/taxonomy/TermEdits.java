package dev.genkan.hub.directory.taxonomy;

import dev.genkan.audit.AuditLog;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.search.Folding;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** What staff do to categories and tags. */
@Component
class TermEdits {
    private final Directory directory;
    private final Database database;
    private final Terms terms;
    private final AuditLog audit;

    record Values(
            @NotBlank @TermName String name,
            @Size(max = 500) String description) {
        Values {
            name = Term.tidy(name);
            description = Normalise.trim(description);
        }
    }

    record Patch(Sent<@NotBlank @TermName String> name, Sent<@Size(max = 500) String> description) {
        Patch {
            name = name.map(Term::tidy);
            description = description.map(Normalise::trim);
        }
    }

    TermEdits(Directory directory, Database database, Terms terms, AuditLog audit) {
        this.directory = directory;
        this.database = database;
        this.terms = terms;
        this.audit = audit;
    }

    Term create(Kind kind, Values values) {
        return directory.change(() -> {
            requireFree(kind, values.name(), "");
            audit.admin(kind.id() + ".created", values.name(), "");
            return terms.get(kind, terms.insert(kind, values.name(), values.description()));
        });
    }

    Term update(Kind kind, String id, Patch patch) {
        return directory.change(() -> {
            Term term = terms.get(kind, id);
            String name = patch.name().orElse(term.name(), "");
            requireFree(kind, name, id);
            database.update(
                    "UPDATE hub_term SET name = ?, name_key = ?, folded = ?, description = ? WHERE id = ?",
                    name,
                    Normalise.key(name),
                    Folding.fold(name),
                    patch.description().orElse(term.description(), ""),
                    id);
            audit.admin(kind.id() + ".updated", term.name(), name.equals(term.name()) ? "" : name);
            return terms.get(kind, id);
        });
    }

    /** Its items stay. */
    void delete(Kind kind, String id) {
        directory.change(() -> {
            audit.admin(kind.id() + ".deleted", terms.get(kind, id).name(), "");
            database.update("DELETE FROM hub_term WHERE id = ?", id);
        });
    }

    private void requireFree(Kind kind, String name, String ownId) {
        if (terms.idOf(kind, name).filter(id -> !id.equals(ownId)).isPresent()) {
            throw Refusal.of(HttpStatus.CONFLICT, "TERM_EXISTS", name).at("name");
        }
    }
}
