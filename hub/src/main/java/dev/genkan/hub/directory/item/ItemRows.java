package dev.genkan.hub.directory.item;

import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.Slugs;
import dev.genkan.hub.directory.taxonomy.Kind;
import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.hub.search.Folding;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Writes items, and keeps what follows from them in step. It checks no rights. Call it inside {@link Directory#change}. */
@Component
public class ItemRows {
    private static final List<String> CONTENT_COLUMNS =
            List.of("content", "name_key", "match_key", "folded", "x", "y", "z");

    private final Database database;
    private final Terms terms;
    private final ItemFiles files;
    private final Clock clock;

    ItemRows(Database database, Terms terms, ItemFiles files, Clock clock) {
        this.database = database;
        this.terms = terms;
        this.files = files;
        this.clock = clock;
    }

    /** Adds a member's item, and returns its id. */
    public String addPending(String ownerId, ItemContent content) {
        String id = UUID.randomUUID().toString();
        insert(List.of(row(id, null, ownerId, Status.PENDING, content)));
        files.keep(id, content.files());
        return id;
    }

    /** Adds public items that belong to nobody, and returns their ids. */
    public List<String> addApproved(List<ItemContent> contents) {
        Set<String> slugs = new HashSet<>(database.sql("SELECT slug FROM hub_item WHERE slug IS NOT NULL")
                .query((row, index) -> row.getString(1))
                .list());
        Map<String, ItemContent> added = new LinkedHashMap<>();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (ItemContent content : contents) {
            String id = UUID.randomUUID().toString();
            added.put(id, content);
            rows.add(row(id, Slugs.free(content.name(), slug -> !slugs.add(slug)), null, Status.APPROVED, content));
        }
        insert(rows);
        link(added);
        added.forEach((id, content) -> {
            if (!content.files().isEmpty()) {
                files.keep(id, content.files());
            }
        });
        return List.copyOf(added.keySet());
    }

    /** Replaces the text, at once and for visitors too. */
    public void rewrite(Item item, ItemContent content) {
        ItemContent proposal = item.proposal();
        store(
                item.id(),
                content,
                proposal == null ? null : proposal.withEdit(item.content(), content),
                item.isPublic());
    }

    /** Keeps a change beside the approved text; null takes it back. */
    public void propose(Item item, @Nullable ItemContent proposal) {
        store(item.id(), item.content(), proposal, true);
        if (proposal == null) {
            set(item.id(), "due_at = NULL, reason = NULL");
        }
    }

    /** Puts an item, or the change to an approved one, into the review queue. */
    public void enqueue(String id, Duration wait) {
        set(
                id,
                "status = CASE status WHEN 'APPROVED' THEN status ELSE 'PENDING' END, reason = NULL, submitted_at = ?, due_at = ?",
                clock.millis(),
                clock.millis() + wait.toMillis());
    }

    /** Publishes the latest text. Approving a change does not start the days for changes anew. */
    public void approve(Item item) {
        String slug = item.slug() != null ? item.slug() : Slugs.free(item.name(), this::isTaken);
        set(
                item.id(),
                "approved_at = CASE status WHEN 'APPROVED' THEN approved_at ELSE ? END,"
                        + " status = 'APPROVED', slug = ?, reason = NULL, due_at = NULL",
                clock.millis(),
                slug);
        store(item.id(), item.latest(), null, true);
    }

    /** Takes the item out of the directory, or keeps it from getting in. */
    public void reject(Item item, String reason) {
        set(item.id(), "status = 'REJECTED', reason = ?, due_at = NULL", reason);
        store(item.id(), item.latest(), null, false);
    }

    /** The approved text stays public, and the owner keeps what they proposed. */
    public void rejectProposal(Item item, String reason) {
        set(item.id(), "reason = ?, due_at = NULL", reason);
    }

    public void delete(Item item, boolean byStaff) {
        set(item.id(), "deleted_at = ?, deleted_by_staff = ?", clock.millis(), byStaff);
        store(item.id(), item.content(), item.proposal(), false);
    }

    public void restore(Item item) {
        set(item.id(), "deleted_at = NULL, deleted_by_staff = FALSE");
        store(item.id(), item.content(), item.proposal(), item.status() == Status.APPROVED);
    }

    public void setCompany(Item item, @Nullable String companyId) {
        set(item.id(), "company_id = ?", companyId);
    }

    private void store(String id, ItemContent content, @Nullable ItemContent proposal, boolean visible) {
        List<@Nullable Object> values = contentValues(content);
        values.add(proposal == null ? null : JsonMapper.shared().writeValueAsString(proposal));
        set(id, String.join(" = ?, ", CONTENT_COLUMNS) + " = ?, proposal = ?", values.toArray());
        terms.unlink(id);
        if (visible) {
            link(Map.of(id, content));
        }
        files.keep(
                id,
                Stream.of(content, proposal)
                        .filter(Objects::nonNull)
                        .flatMap(each -> each.files().stream())
                        .toList());
    }

    private void link(Map<String, ItemContent> contents) {
        Map<String, List<String>> categories = new LinkedHashMap<>();
        Map<String, List<String>> tags = new LinkedHashMap<>();
        contents.forEach((id, content) -> {
            categories.put(id, content.category());
            tags.put(id, content.tags());
        });
        terms.link(Kind.CATEGORY, categories);
        terms.link(Kind.TAG, tags);
    }

    private void set(String id, String assignments, @Nullable Object... values) {
        List<@Nullable Object> all = new ArrayList<>(Arrays.asList(values));
        all.addAll(List.of(clock.millis(), id));
        database.update(
                "UPDATE hub_item SET " + assignments + ", version = version + 1, updated_at = ? WHERE id = ?",
                all.toArray());
    }

    private boolean isTaken(String slug) {
        return database.sql("SELECT count(*) FROM hub_item WHERE slug = ?")
                        .param(slug)
                        .query(Long.class)
                        .single()
                > 0;
    }

    private void insert(List<List<@Nullable Object>> rows) {
        List<String> columns = new ArrayList<>(CONTENT_COLUMNS);
        columns.addAll(List.of("id", "slug", "owner_id", "status", "submitted_at", "updated_at", "approved_at"));
        database.insertAll("hub_item", columns, rows);
    }

    private List<@Nullable Object> row(
            String id, @Nullable String slug, @Nullable String ownerId, Status status, ItemContent content) {
        Long now = clock.millis();
        List<@Nullable Object> row = contentValues(content);
        row.addAll(Arrays.asList(id, slug, ownerId, status.name(), now, now, status == Status.APPROVED ? now : null));
        return row;
    }

    private static List<@Nullable Object> contentValues(ItemContent content) {
        Optional<Point> point = content.point();
        String place = content.location() == null ? "" : content.location().line();
        String folded = Stream.of(
                        content.name(),
                        content.url().replaceFirst("(?i)^https?://", ""),
                        content.description(),
                        content.license(),
                        place)
                .map(Folding::fold)
                .collect(Collectors.joining("\n"));
        return new ArrayList<>(Arrays.asList(
                JsonMapper.shared().writeValueAsString(content),
                Folding.fold(content.name()),
                content.matchKey(),
                folded,
                point.map(Point::x).orElse(null),
                point.map(Point::y).orElse(null),
                point.map(Point::z).orElse(null)));
    }
}
