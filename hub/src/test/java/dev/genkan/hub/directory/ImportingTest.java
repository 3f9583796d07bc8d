package dev.genkan.hub.directory;

import static dev.genkan.hub.directory.Listings.found;
import static dev.genkan.hub.directory.Listings.text;
import static dev.genkan.hub.directory.Listings.word;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Storage;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportingTest {
    private final Client admin = Visits.hub(Storage.SQLITE).admin();

    @OnBothDatabases
    void everyRowIsAccountedForAndTheExportReadsBack(Storage storage) {
        Client staff = Visits.hub(storage).admin();
        String word = word();
        byte[] file = """
                name,url,description,categories,license,source_url
                =One,https://one.example/W,"Two lines,
                - the second a list",W|"Money" & more,MIT|Zlib,https://code.example/one
                Again,https://ONE.example/W/,The same address again,,,
                Script,javascript:alert(1),Not a web address,,,
                Brief,https://brief.example/W,Short,,,
                ,https://nameless.example/W,It has no name,,,
                Shifted,https://shifted.example/W,A comma, without quotes,,,https://code.example
                Bare,bare.example/W,No scheme here,W,,not a link
                """.replace("W", word).getBytes(UTF_8);

        Answer report = load(staff, file).expect(200);
        assertThat(counts(report)).containsExactly("2", "1", "4");
        assertThat(report.json().get("skipped").findValuesAsString("where"))
                .containsExactly("Row 4", "Row 5", "Row 6", "Row 7");
        assertThat(report.json().get("warnings").findValuesAsString("where"))
                .containsExactly("Row 3", "Row 8", "Row 8");
        assertThat(counts(load(staff, file))).containsExactly("0", "3", "4");
        assertThat(found(staff, "category=" + word)).containsExactlyInAnyOrder("=One", "Bare");

        String export = staff.get("/api/admin/items/export").expect(200).text();
        assertThat(export)
                .startsWith("\uFEFFname,url,description,categories,license,source_url\r\n")
                .contains("'=One");
        String moved = export.lines().findFirst().orElseThrow() + "\n"
                + export.substring(export.indexOf("'=One"), export.indexOf("/one\r\n") + 4)
                        .replace("one.example", "copy.example");
        assertThat(counts(load(staff, moved.getBytes(UTF_8)))).containsExactly("1", "0", "0");
        JsonNode twins =
                staff.get("/api/items?search=%3DOne&category=" + word).json().get("items");
        for (String field : List.of("name", "description", "category", "license", "sourceUrl")) {
            assertThat(twins.get(0).get(field)).isEqualTo(twins.get(1).get(field));
        }
    }

    @Test
    void aSpreadsheetsFileIsReadLikeATidyOne() {
        for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
            String word = word();
            String file =
                    "Our list;;;\r\n\r\nCategory;Description;Website;Title\r\n%s;Für größere Bücher;https://example.org/%s;Bücherei\r\n;;;\r\n"
                            .formatted(word, word);
            assertThat(counts(load(admin, file.getBytes(charset)))).containsExactly("1", "0", "0");
            assertThat(found(admin, "category=" + word)).containsExactly("Bücherei");
        }
    }

    @Test
    void aWrongOrDamagedFileAddsNothing() {
        String word = word();
        String start = "name,url,description\n%s,https://example.org/%s,A fine first row\n".formatted(word, word);
        load(admin, Pictures.png(4, 4)).expect(415);
        load(admin, new byte[0]).expect(415);
        assertThat(text(
                        load(admin, "name,url\nA,https://example.org/\n".getBytes(UTF_8))
                                .expect(415),
                        "detail"))
                .contains("description");
        assertThat(text(
                        load(admin, (start + "B,https://example.org/b,\"Never closed").getBytes(UTF_8))
                                .expect(400),
                        "detail"))
                .contains("row 3");
        assertThat(admin.upload("/admin/items/import", "a.csv", (start + "B,https://exam").getBytes(UTF_8))
                        .expect(400)
                        .html()
                        .select(".banner.error")
                        .text())
                .contains("cut off");
        assertThat(found(admin, "search=" + word)).isEmpty();
    }

    static Answer load(Client staff, byte[] file) {
        return staff.upload("/api/admin/items/import", "items.csv", file);
    }

    static Stream<String> counts(Answer report) {
        return Stream.of("added", "duplicates", "skippedCount").map(name -> text(report.expect(200), name));
    }
}
