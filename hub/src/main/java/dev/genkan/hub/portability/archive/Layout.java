package dev.genkan.hub.portability.archive;

import dev.genkan.hub.collection.Table;
import dev.genkan.secret.RandomTokens;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.json.JsonMapper;

/** The names and rules of the archive format, which docs/archive-format.md describes. */
final class Layout {
    static final String FORMAT = "genkan";
    static final int VERSION = 1;
    static final String MANIFEST = "manifest.json";
    static final String FILE_LIST = "files.jsonl";
    static final int LONGEST_LINE = 8_000_000;
    static final JsonMapper JSON = JsonMapper.shared();

    /** The columns that do not travel. A rank is given by the order of the rows, and "extra" by its members. */
    static final Set<String> LEFT_OUT = Set.of("owner_id", "match_key", "folded", "sort_rank", "extra");

    private Layout() {}

    static String name(Table table) {
        return table.name().replaceFirst("^hub_", "");
    }

    static String entry(String tableName) {
        return "tables/" + tableName + ".jsonl";
    }

    static String content(String hash) {
        return "files/" + hash;
    }

    /** The same for equal files of one name, in whichever collection. */
    static String fileId(String hash, String name) {
        return RandomTokens.digest(hash + name).substring(0, 24);
    }

    static List<Table> parentsFirst(List<Table> tables) {
        return tables.stream()
                .sorted(Comparator.comparing(Table::depth).thenComparing(Table::name))
                .toList();
    }
}
