package dev.genkan.hub.portability;

import static dev.genkan.hub.Visits.all;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.io.StringReader;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ExportTest {

    @OnBothDatabases
    void bothFormatsReadBackToTheSameCards(Storage storage) {
        Client user = newUser(storage);
        save(user, "=1+1", "https://example.org/1?a=1&copy=2", "a, b", "slow cooking");
        user.post(
                        "/api/cards",
                        Map.of(
                                "url", "https://example.org/2",
                                "name", "Two  spaces </A>",
                                "description", "When to use <script> or <a> & \"why\"",
                                "content", "one\n\n'two'",
                                "pinned", true))
                .expect(201);
        save(user, "'quoted", "http://attic:8096/", "slow cooking", "@home");

        assertReadsBack(storage, user);
    }

    @Test
    void noCellRunsAsAFormula() throws IOException {
        Client user = newUser(Storage.SQLITE);
        user.post(
                        "/api/cards",
                        Map.of(
                                "url",
                                "https://a.test/",
                                "name",
                                "=cmd()",
                                "description",
                                "+1",
                                "content",
                                "-1",
                                "tags",
                                List.of("@a")))
                .expect(201);

        Answer export = user.get("/api/export?format=csv").expect(200);

        assertThat(export.header("Content-Disposition")).matches("attachment; filename=\"genkan-.*\\.csv\"");
        assertThat(CSVFormat.DEFAULT
                        .parse(new StringReader(export.text()))
                        .getRecords()
                        .get(1)
                        .toList())
                .contains("'=cmd()", "'+1", "'-1", "'@a")
                .noneMatch(cell -> cell.matches("[=+@-].*"));
    }

    static void assertReadsBack(Storage storage, Client user) {
        for (String format : List.of("html", "csv")) {
            Client other = newUser(storage);
            other.upload(
                            "/api/import",
                            "export",
                            user.get("/api/export?format=" + format).expect(200).bytes())
                    .expect(200);

            assertThat(content(other)).as(format).isNotEmpty().containsExactlyInAnyOrderElementsOf(content(user));
        }
    }

    private static List<JsonNode> content(Client user) {
        return all(user, "/api/cards").stream()
                .<JsonNode>map(card -> ((ObjectNode) card)
                        .put(
                                "createdAt",
                                Instant.parse(card.get("createdAt").asString()).getEpochSecond())
                        .remove(List.of("id", "updatedAt")))
                .toList();
    }
}
