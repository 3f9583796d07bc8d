package dev.genkan.hub.portability.sakuranav;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.genkan.hub.appearance.Appearance;
import dev.genkan.hub.card.Alternate;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Todo;
import dev.genkan.hub.collection.JsonLists;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.portability.archive.Source;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.language.Message;
import dev.genkan.validation.Normalise;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** One owner's rows of SakuraNav, of today's shape or an older one, as a source. */
public final class SakuraSource implements Source {
    private static final List<String> IDENTITIES =
            List.of("qqNumber", "wechatId", "email", "accountName", "xhsId", "douyinId", "groupNumber", "ewcId");
    private static final Pattern SITE_LINK = Pattern.compile("]\\(sakura-site://([^)\\s]{1,100})\\)");
    private static final Pattern FILE_LINK =
            Pattern.compile("\\[([^\\[\\]\\n]{1,200})]\\(/api/note-cards/(?:file|attach)/([\\w-]{1,100})\\)");

    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
    private final Map<String, Long> cardIds = new HashMap<>();
    private final Map<String, Long> tagIds = new HashMap<>();
    private final Map<String, String> fileNames = new HashMap<>();
    private final Function<String, Optional<File>> files;
    private final Tally tally;
    private final boolean sitesOnly;

    /** The data has SakuraNav's tables by the names of its data.json; the function finds a file by its asset id. */
    public SakuraSource(
            Map<String, List<Map<String, Object>>> data,
            Function<String, Optional<File>> files,
            boolean sitesOnly,
            Tally tally) {
        this.files = files;
        this.sitesOnly = sitesOnly;
        this.tally = tally;
        List<Map<String, Object>> cards = numbered(sorted(data, "global_sort_order", "cards", "sites"), cardIds);
        tables.put("card", cards.stream().map(Fields::new).map(this::card).toList());
        tables.put(
                "tag",
                numbered(sorted(data, "sort_order", "tags"), tagIds).stream()
                        .map(Fields::new)
                        .map(this::tag)
                        .toList());
        Map<Long, Long> places = new HashMap<>();
        tables.put(
                "card_tag",
                sorted(data, "sort_order", "card_tags", "site_tags").stream()
                        .map(Fields::new)
                        .map(this::link)
                        .sorted(Comparator.comparing(link -> (Long) link.getOrDefault("tag_id", 0L)))
                        .toList());
        requireNonNull(tables.get("card_tag"))
                .forEach(link ->
                        link.put("place", places.merge((Long) link.getOrDefault("card_id", 0L), 1L, Long::sum) - 1));
        tables.put(
                "relation",
                sorted(data, "sort_order", "card_relations", "site_relations").stream()
                        .map(Fields::new)
                        .map(this::relation)
                        .toList());
        List<Map<String, Object>> looks = sorted(data, "theme", "appearances").stream()
                .filter(look -> Appearance.THEMES.contains(String.valueOf(look.get("theme"))))
                .toList();
        if (!looks.isEmpty()) {
            tables.put(
                    "appearance",
                    looks.stream()
                            .map(Fields::new)
                            .map(SakuraSource::appearance)
                            .toList());
        }
        if (!sorted(data, "name", "notificationChannels").isEmpty()) {
            tally.warn(Message.literal("notificationChannels"), Message.of("import.unknownTable"));
        }
    }

    @Override
    public String format() {
        return "sakuranav";
    }

    @Override
    public Set<String> tables() {
        return tables.keySet();
    }

    @Override
    public void forEach(String table, Consumer<Map<String, Object>> action) {
        tables.getOrDefault(table, List.of()).forEach(action);
    }

    /** For a file that is named by its id, as all in an export are, the label of a link is all that is known of its name. */
    @Override
    public Optional<File> file(String id) {
        return files.apply(id)
                .map(file -> file.name().startsWith(id)
                        ? new File(fileNames.getOrDefault(id, file.name()), file.content())
                        : file);
    }

    @Override
    public boolean sitesOnly() {
        return sitesOnly;
    }

    private Map<String, Object> card(Fields row) {
        String type = Normalise.orDefault(row.text("card_type"), Card.SITE);
        String name = row.text("name");
        String url = row.text("site_url", "url");
        JsonNode data = row.json("card_data");
        row.text("global_sort_order", "search_text");
        row.time("created_at");
        row.time("updated_at");
        row.put("id", cardIds.getOrDefault(row.text("id"), 0L))
                .put("type", type)
                .put("name", name)
                .put("description", row.text("social_hint", "site_description", "description"))
                .put("icon", row.text("icon_url"))
                .put("color", row.text("icon_bg_color"))
                .put("pinned", row.flag(false, "site_is_pinned", "is_pinned"))
                .put("skip_check", row.flag(false, "site_skip_online_check", "skip_online_check"))
                .put(
                        "todos",
                        JsonLists.write(row.json("site_todos", "todos")
                                .valueStream()
                                .map(this::todo)
                                .toList()))
                .put(
                        "alternates",
                        JsonLists.write(row.json("site_access_rules", "access_rules")
                                .path("urls")
                                .valueStream()
                                .map(other -> new Alternate(
                                        other.path("url").asString(""),
                                        other.path("label").asString("")))
                                .toList()))
                .put(
                        "content",
                        type.equals("note")
                                ? note(name, data.path("content").asString(""))
                                : row.text("site_notes", "notes"))
                .put("url", type.equals(Card.SITE) ? url : data.path("url").asString(""))
                .put(
                        "identity",
                        IDENTITIES.stream()
                                .map(field -> data.path(field).asString(""))
                                .collect(joining()))
                .put("qr_image", data.path("qrCodeUrl").asString(""));
        if (data.propertyNames().stream()
                .anyMatch(field -> !IDENTITIES.contains(field) && !field.matches("type|url|title|content|qrCodeUrl"))) {
            row.put("card_data", data.toString());
        }
        return row.members();
    }

    private Todo todo(JsonNode todo) {
        Long note = cardIds.get(todo.path("noteId").asString(""));
        return new Todo(
                todo.path("text").asString(""),
                todo.path("completed").asBoolean(false),
                note == null ? "" : "/cards/" + note);
    }

    private String note(String name, String content) {
        FILE_LINK.matcher(content).results().forEach(link -> fileNames.putIfAbsent(link.group(2), link.group(1)));
        return SITE_LINK
                .matcher(content.replace("](/api/note-cards/attach/", "](/api/note-cards/file/"))
                .replaceAll(link -> {
                    if (!cardIds.containsKey(link.group(1))) {
                        tally.warn(Tally.quoted(name), Message.of("import.linkDangling"));
                    }
                    return "](/cards/" + cardIds.getOrDefault(link.group(1), 0L) + ")";
                });
    }

    private Map<String, Object> tag(Fields row) {
        row.text("sort_order", "published");
        row.time("created_at");
        return row.put("id", tagIds.getOrDefault(row.text("id"), 0L))
                .put("name", row.text("name"))
                .put("description", row.text("description"))
                .put("logo", row.text("logo_url"))
                .put("color", row.text("logo_bg_color"))
                .members();
    }

    private Map<String, Object> link(Fields row) {
        row.text("sort_order");
        return row.put("card_id", cardIds.getOrDefault(row.text("card_id", "site_id"), 0L))
                .put("tag_id", tagIds.getOrDefault(row.text("tag_id"), 0L))
                .members();
    }

    private Map<String, Object> relation(Fields row) {
        row.text("id", "sort_order");
        return row.put("card_id", cardIds.getOrDefault(row.text("source_card_id", "source_site_id"), 0L))
                .put("related_id", cardIds.getOrDefault(row.text("target_card_id", "target_site_id"), 0L))
                .put("hidden", !row.flag(true, "is_enabled"))
                .members();
    }

    private static Map<String, Object> appearance(Fields row) {
        String either = row.text("wallpaper_asset_id");
        double frosted = 100 * row.number(0, "card_frosted");
        UnaryOperator<String> file = id -> Optional.of(Normalise.orDefault(id, either))
                .filter(found -> !found.isEmpty())
                .map(References::file)
                .orElse("");
        String font = row.text("font_preset");
        return row.put("id", 0)
                .put("wallpaper", file.apply(row.text("desktop_wallpaper_asset_id")))
                .put("phone_wallpaper", file.apply(row.text("mobile_wallpaper_asset_id")))
                .put("font", font.matches("grotesk|serif") ? font : "sans")
                .put("font_size", (int) row.number(16, "font_size"))
                .put("overlay", (int) Math.round(100 * row.number(0.6, "overlay_opacity")))
                .put("text_color", row.text("text_color"))
                .put("frosted", (int) Math.min(100, row.number(frosted, "desktop_card_frosted")))
                .put("phone_frosted", (int) Math.min(100, row.number(frosted, "mobile_card_frosted")))
                .members();
    }

    /** As SakuraNav shows them: by their order column, and ties by name. */
    private static List<Map<String, Object>> sorted(
            Map<String, List<Map<String, Object>>> data, String order, String... names) {
        return Stream.of(names)
                .map(data::get)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble((Map<String, Object> row) ->
                                row.get(order) instanceof Number place ? place.doubleValue() : 0)
                        .thenComparing(row -> String.valueOf(row.get("name")), String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Gives each row a number, and leaves out those without an id of their own. */
    private List<Map<String, Object>> numbered(List<Map<String, Object>> rows, Map<String, Long> ids) {
        List<Map<String, Object>> kept = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            if (row.get("id") instanceof String id && !id.isEmpty() && ids.putIfAbsent(id, ids.size() + 1L) == null) {
                kept.add(row);
            } else {
                tally.skip(Tally.quoted(String.valueOf(row.get("name"))), Message.of("import.noId"));
            }
        }
        return kept;
    }
}
