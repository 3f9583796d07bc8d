package dev.genkan.hub.directory.company;

import dev.genkan.audit.AuditLog;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.NameFilter;
import dev.genkan.hub.search.Folding;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Keeps the companies. */
@Component
public class Companies {
    private final Directory directory;
    private final Database database;
    private final AuditLog audit;

    Companies(Directory directory, Database database, AuditLog audit) {
        this.directory = directory;
        this.database = database;
        this.audit = audit;
    }

    public List<Company> all() {
        return select("ORDER BY name_key, id");
    }

    public Optional<Company> find(String id) {
        return select("WHERE id = ?", id).stream().findFirst();
    }

    /** An active company, by its slug or id. */
    public Optional<Company> findActive(String given) {
        String text = given.replace('\0', ' ');
        return select("WHERE slug = ? OR id = ?", text, text).stream()
                .filter(Company::active)
                .findFirst();
    }

    Company get(String id) {
        return find(id).orElseThrow(Refusal::notFound);
    }

    Listing<Company> list(NameFilter filter, Paging paging) {
        String matching = "WHERE name_key LIKE ? ESCAPE '!' ";
        return paging.of(
                select(
                        matching + "ORDER BY name_key, id LIMIT ? OFFSET ?",
                        filter.pattern(),
                        paging.limit(),
                        paging.offset()),
                database.sql("SELECT count(*) FROM hub_company " + matching)
                        .param(filter.pattern())
                        .query(Long.class)
                        .single());
    }

    Company create(CompanyValues values) {
        return directory.change(() -> store(UUID.randomUUID().toString(), values, "company.created"));
    }

    Company update(String id, CompanyPatch patch) {
        return directory.change(() -> store(id, patch.over(get(id)), "company.updated"));
    }

    /** Its items stay. */
    void delete(String id) {
        directory.change(() -> {
            audit.admin("company.deleted", get(id).name(), "");
            database.update("DELETE FROM hub_company WHERE id = ?", id);
        });
    }

    private Company store(String id, CompanyValues values, String action) {
        String slug = values.slug();
        if (slug != null && !select("WHERE slug = ? AND id <> ?", slug, id).isEmpty()) {
            throw Refusal.of(HttpStatus.CONFLICT, "SLUG_TAKEN", slug).at("slug");
        }
        database.update(
                """
                INSERT INTO hub_company (id, name, name_key, website, domain, slug, status) VALUES (?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET name = excluded.name, name_key = excluded.name_key,
                    website = excluded.website, domain = excluded.domain, slug = excluded.slug, status = excluded.status""",
                id,
                values.name(),
                Folding.fold(values.name()),
                values.website(),
                values.domain(),
                slug,
                values.status());
        audit.admin(action, values.name(), "");
        return get(id);
    }

    private List<Company> select(String rest, Object... parameters) {
        return database.sql("SELECT * FROM hub_company " + rest)
                .params(parameters)
                .query((row, index) -> new Company(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("website"),
                        row.getString("domain"),
                        row.getString("slug"),
                        row.getString("status")))
                .list();
    }
}
