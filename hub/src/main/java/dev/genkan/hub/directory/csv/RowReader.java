package dev.genkan.hub.directory.csv;

import static dev.genkan.hub.portability.report.Tally.start;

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
import java.util.regex.Pattern;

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
    private static final Pattern BARE_DOMAIN =
            Pattern.compile("(?i)(?:[\\w-]{1,63}\\.){1,10}[a-z]{2,}(?::\\d+)?(?:[/?#]\\S*)?");
    private static final int QUOTED = 80;

    private final Tally tally;
    private final Map<String, ItemContent> contents = new LinkedHashMap<>();
    private long valid;
    private long number = 1;

    RowReader(Page page) {
        this.tally = new Tally(page::text);
    }

    void read(LinkTable.Entry row) {

        number = row.number();
        String url = address(row.url());
        Optional<Message> fault = fault(row, url);
        if (fault.isPresent()) {
            tally.skip(new Place(Place.Unit.ROW, number), fault.get());
            return;
        }
        valid++;
        ItemContent content = new ItemContent(
                fit(row.title(), ItemRules.LONGEST_NAME),
                url,
                fit(row.description(), ItemRules.LONGEST_DESCRIPTION),
                names(row.cell(CATEGORIES), "\\|", ItemRules.MOST_CATEGORIES),
                names(row.tags(), row.tags().contains("|") ? "\\|" : "[,;]", ItemRules.MOST_TAGS),
                fit(row.cell(LICENSE), ItemRules.LONGEST_LICENSE),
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
        tally.warn(new Place(Place.Unit.ROW, number), message);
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
                    start(url, QUOTED));
        } else if (row.title().isEmpty()) {
            fault = Message.of("directory.import.noName");
        } else if (row.description().length() < ItemRules.SHORTEST_DESCRIPTION) {
            fault = Message.of(
                    "directory.import.noDescription", start(row.title(), QUOTED), ItemRules.SHORTEST_DESCRIPTION);
        }
        return Optional.ofNullable(fault);
    }

    private String address(String cell) {
        if (!BARE_DOMAIN.matcher(cell).matches()) {
            return cell;
        }
        warn(Message.of("import.schemeAdded", start("https://" + cell, QUOTED)));
        return "https://" + cell;
    }

    private String source(String cell) {
        String url = address(cell);
        if (url.isEmpty() || isAddress(url)) {
            return url;
        }
        warn(Message.of("directory.import.badSource", start(url, QUOTED)));
        return "";
    }

    private List<String> names(String cell, String separator, int most) {
        List<String> names = Term.tidyAll(List.of(cell.split(separator)));
        if (names.size() > most) {
            warn(Message.of("directory.import.tooMany", most, start(cell, QUOTED)));
        }
        return names.stream()
                .limit(most)
                .map(name -> fit(name, Term.LONGEST_NAME))
                .toList();
    }

    private String fit(String text, int longest) {
        if (text.length() > longest) {
            warn(Message.of("import.shortened", start(text, QUOTED), longest));
        }
        return start(text, longest);
    }

    private static boolean isAddress(String url) {
        return url.length() <= ItemRules.LONGEST_ADDRESS
                && WebAddress.parse(url).isPresent();
    }
}
