package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class BookmarkWriterTest {

    private static final List<String> PIECES = List.of(
            "a",
            "Word",
            " ",
            "  ",
            "\t",
            "\n",
            ",",
            ";",
            "|",
            "/",
            "\"",
            "'",
            "=",
            "+",
            "-",
            "@",
            "＝",
            "＠",
            "\u00A0",
            "\u3000",
            "\u200B",
            "\uFEFF",
            "\\",
            "[",
            "]",
            "[\"x\"]",
            "&",
            "&amp;",
            "&copy",
            "<",
            ">",
            "<script>",
            "</A>",
            "<DT><A HREF=\"x\">",
            "<!--",
            " icon=\"",
            "é",
            "豆腐",
            "🍜",
            "[linkding-notes]",
            "[/linkding-notes]",
            "linkding:archived");
    private static final Pattern FORMULA = Pattern.compile("[\\p{Z}\\s]*[-=+@＝＋－＠]");

    private final Random random = new Random(20_240_305);

    @Test
    void htmlReadsBackTheSame() throws IOException {
        List<Bookmark> links = randomLinks(true);
        Reading reading = Reading.of(write(BookmarkWriter::html, links));
        assertThat(reading.warnings).isEmpty();
        assertSame(reading.links, links);
    }

    @Test
    void csvReadsBackTheSame() throws IOException {
        List<Bookmark> links = randomLinks(false);
        Reading reading = Reading.of(write(BookmarkWriter::csv, links));
        assertThat(reading.warnings).isEmpty();
        assertSame(reading.links, links);
    }

    @Test
    void noCellIsAFormulaWhateverTheSpreadsheetsSeparator() throws IOException {
        String csv = new String(write(BookmarkWriter::csv, randomLinks(false)), UTF_8);
        assertThat(csv).startsWith("\uFEFFurl,");
        for (CSVRecord row : CSVFormat.RFC4180.parse(new StringReader(csv))) {
            for (String cell : row) {
                assertThat(cell).doesNotStartWith("\t").doesNotStartWith("\r");
                assertThat(cell.split("[;\t\n]"))
                        .noneMatch(part -> FORMULA.matcher(part).lookingAt());
            }
        }
    }

    @Test
    void anOrdinaryLinkNeedsNoExtraAttribute() throws IOException {
        Bookmark link = new Bookmark(
                "https://example.org/?a=1&b=2",
                "A",
                "When to use <script> or <a> & \"why\"",
                "",
                List.of("slow cooking", "soup"),
                List.of("Food"),
                Instant.ofEpochSecond(1_700_000_000),
                true,
                false,
                false);
        assertThat(new String(write(BookmarkWriter::html, List.of(link)), UTF_8))
                .endsWith("""
                <DL><p>
                    <DT><H3>Food</H3>
                    <DL><p>
                        <DT><A HREF="https://example.org/?a=1&amp;b=2" ADD_DATE="1700000000" TAGS="slow cooking,soup" TOREAD="1">A</A>
                        <DD>When to use &lt;script&gt; or &lt;a&gt; &amp; &quot;why&quot;
                    </DL><p>
                </DL><p>
                """);
    }

    @Test
    void anEmptyExportReadsBack() throws IOException {
        assertThat(Reading.of(write(BookmarkWriter::html, List.of())).links).isEmpty();
        assertThat(Reading.of(write(BookmarkWriter::csv, List.of())).links).isEmpty();
    }

    /** One by one, so that a failure shows one link. */
    private static void assertSame(List<Bookmark> actual, List<Bookmark> expected) {
        assertThat(actual.size()).isEqualTo(expected.size());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(actual.get(i)).isEqualTo(expected.get(i));
        }
    }

    private static byte[] write(Function<OutputStream, BookmarkWriter> format, List<Bookmark> links)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (BookmarkWriter writer = format.apply(out)) {
            for (Bookmark link : links) {
                writer.write(link);
            }
        }
        return out.toByteArray();
    }

    private List<Bookmark> randomLinks(boolean withFolders) {
        return Stream.generate(() -> new Bookmark(
                        "https://example.org/" + text(0) + "x",
                        text(0),
                        text(0),
                        text(0),
                        names(),
                        withFolders ? names() : List.of(),
                        random.nextInt(5) == 0
                                ? null
                                : Instant.ofEpochSecond(random.nextLong(-1_000_000_000L, 11_000_000_000L)),
                        random.nextBoolean(),
                        random.nextBoolean(),
                        random.nextBoolean()))
                .limit(3000)
                .toList();
    }

    private List<String> names() {
        return Stream.generate(() -> random.nextBoolean() ? "Same" : text(1))
                .limit(random.nextInt(3))
                .toList();
    }

    private String text(int fewestPieces) {
        return random.ints(random.nextInt(fewestPieces, 6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
