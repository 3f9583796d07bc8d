package dev.genkan.hub.directory.csv;

import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.bookmarks.LinkTable;
import dev.genkan.hub.bookmarks.Place;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.ItemRules;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.portability.report.ImportReport;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.language.Message;
import dev.genkan.page.Page;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Applies an item's rules to the rows of one file, and notes what it leaves out or changes. */
final class RowReader {
    private static final List<String> CATEGORIES = List.of(
            "categories",
            "category",
            "kategorien",
            "kategorie",
            "catégories",
            "catégorie",
            "categorías",
            "categoría",
            "分类");
    private static final List<String> LICENSE =
            List.of("license", "licence", "licenses", "licences", "lizenz", "licencia");
    private static final List<String> SOURCE =
            List.of("sourceurl", "sourcecodeurl", "sourcecode", "source", "repository");

    private final Tally tally;
    private final Map<String, ItemContent> contents = new LinkedHashMap<>();
    private long valid;
    private Place place = new Place(Place.Unit.ROW, 1);

    RowReader(Page page) {
        this.tally = new Tally(page::text);
    }

    void read(LinkTable.Entry row) {

        place = new Place(Place.Unit.ROW, row.number());
        String url = tally.withScheme(place, row.url());
        Optional<Message> fault = fault(row, url);
        if (fault.isPresent()) {
            tally.skip(place, fault.get());
            return;
        }
        valid++;
        ItemContent content = new ItemContent(
                tally.fit(place, row.title(), ItemRules.LONGEST_NAME),
                url,
                tally.fit(place, row.description(), ItemRules.LONGEST_DESCRIPTION),
                names(row.cell(CATEGORIES), "\\|", ItemRules.MOST_CATEGORIES),
                names(row.tags(), row.tags().contains("|") ? "\\|" : "[,;]", ItemRules.MOST_TAGS),
                tally.fit(place, row.cell(LICENSE), ItemRules.LONGEST_LICENSE),
                source(row.cell(SOURCE)),
                null,
                List.of(),
                null,
                null);
        ItemContent earlier = contents.putIfAbsent(content.matchKey(), content);
        if (earlier != null) {
            warn(Message.of("directory.import.repeated", earlier.name()));
        }
    }

    void warn(Message message) {
        tally.warn(place, message);
    }

    /** The first row for each address that is not among these. */
    List<ItemContent> without(Set<String> matchKeys) {
        return contents.entrySet().stream()
                .filter(entry -> !matchKeys.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    ImportReport report(long added) {
        tally.added = added;
        tally.duplicates = valid - added;
        return tally.report("csv");
    }

    private static Optional<Message> fault(LinkTable.Entry row, String url) {
        Message fault = null;
        if (row.overflows()) {
            fault = Message.of("bookmarks.extraCells");
        } else if (url.isEmpty()) {
            fault = Message.of("bookmarks.noAddress");
        } else if (!isAddress(url)) {
            fault = Message.of(
                    url.length() > ItemRules.LONGEST_ADDRESS ? "import.addressTooLong" : "import.notAWebLink",
                    Tally.quoted(url));
        } else if (row.title().isEmpty()) {
            fault = Message.of("directory.import.noName");
        } else if (row.description().length() < ItemRules.SHORTEST_DESCRIPTION) {
            fault = Message.of(
                    "directory.import.noDescription", Tally.quoted(row.title()), ItemRules.SHORTEST_DESCRIPTION);
        }
        return Optional.ofNullable(fault);
    }

    private String source(String cell) {
        String url = tally.withScheme(place, cell);
        if (url.isEmpty() || isAddress(url)) {
            return url;
        }
        warn(Message.of("directory.import.badSource", Tally.quoted(url)));
        return "";
    }

    private List<String> names(String cell, String separator, int most) {
        List<String> names = Term.tidyAll(List.of(cell.split(separator)));
        if (names.size() > most) {
            warn(Message.of("directory.import.tooMany", most, Tally.quoted(cell)));
        }
        return names.stream()
                .limit(most)
                .map(name -> tally.fit(place, name, Term.LONGEST_NAME))
                .toList();
    }

    private static boolean isAddress(String url) {
        return url.length() <= ItemRules.LONGEST_ADDRESS
                && WebAddress.parse(url).isPresent();
    }
}
