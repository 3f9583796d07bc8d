package dev.genkan.hub.linkding;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.tag.Tag;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A collection's tags under the names that clients know them by. Clients split a name at spaces or commas, so these are
 * shown as a hyphen, and a name that comes back is traced to the tag that it was made from.
 */
final class TagNames {
    private static final Pattern SEPARATORS = Pattern.compile("[,\\s\\p{Z}\\p{Cc}\\uFEFF]+");

    private final List<Stored> all;
    private final Map<String, List<Stored>> byKey;

    record Stored(long id, String name, Instant createdAt) {
        LinkdingTag shown() {
            return new LinkdingTag(id, TagNames.shown(name), Times.write(createdAt));
        }
    }

    private TagNames(List<Stored> all) {
        this.all = all;
        this.byKey = all.stream().collect(groupingBy(tag -> key(tag.name())));
    }

    static TagNames read(Database database, Owner owner) {
        return new TagNames(
                database.sql("SELECT id, name, created_at FROM hub_tag WHERE owner_id = ? ORDER BY sort_rank")
                        .param(owner.id())
                        .query((row, index) ->
                                new Stored(row.getLong(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3))))
                        .list());
    }

    static String shown(String name) {
        return SEPARATORS.matcher(name.strip()).replaceAll("-");
    }

    /** The names in a request, each of whose entries may hold several with commas between them. */
    static List<String> split(List<String> entries) {
        List<String> names = Tag.tidyAll(entries.stream()
                .flatMap(entry -> Stream.of(entry.split(",")))
                .map(TagNames::shown)
                .toList());
        if (names.size() > Tag.MOST_PER_CARD) {
            throw Refusal.invalid("tag_names", "validation.tooMany", Map.of("max", Tag.MOST_PER_CARD));
        }
        if (names.stream().anyMatch(name -> name.length() > Tag.LONGEST_NAME)) {
            throw Refusal.invalid("tag_names", "validation.tooLong", Map.of("max", Tag.LONGEST_NAME));
        }
        return names;
    }

    /** In the owner's order. */
    List<Stored> all() {
        return all;
    }

    /** Every tag that is shown under this name. */
    List<Stored> shownAs(String name) {
        return byKey.getOrDefault(key(name), List.of());
    }

    /** The tag that a client means: the one with just this name, or else the first that is shown under it. */
    Optional<Stored> meantBy(String name) {
        return shownAs(name).stream()
                .min(Comparator.comparing(tag -> !Normalise.key(tag.name()).equals(Normalise.key(name))));
    }

    /** A card's tags after a client has sent these. Those that stay keep their order, which the client never saw. */
    List<String> after(List<String> before, List<String> sent) {
        Set<String> wanted = sent.stream().map(TagNames::key).collect(toSet());
        Set<String> had = before.stream().map(TagNames::key).collect(toSet());
        return Stream.concat(
                        before.stream().filter(name -> wanted.contains(key(name))),
                        sent.stream()
                                .filter(name -> !had.contains(key(name)))
                                .map(name -> meantBy(name).map(Stored::name).orElse(name)))
                .toList();
    }

    private static String key(String name) {
        return Normalise.key(shown(name));
    }
}
