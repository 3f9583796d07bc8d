package dev.genkan.hub.portability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Hub;
import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.asset.AssetKind;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.note.Markdown;
import dev.genkan.hub.portability.report.ImportOptions;
import dev.genkan.hub.search.Search;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.RandomTokens;
import dev.genkan.site.LocalPaths;
import dev.genkan.testsupport.Server;
import dev.genkan.upload.Uploads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What benchmarks/fuzz gives to Jazzer. A reader may refuse its input; any other exception is a finding. */
public final class FuzzTargets {
    private static final Owner OWNER = new Owner("fuzz", "fuzz");
    private static final List<String> ENTRIES = List.of(
            "tables/card.jsonl",
            "tables/tag.jsonl",
            "tables/card_tag.jsonl",
            "tables/relation.jsonl",
            "tables/appearance.jsonl",
            "files.jsonl");

    private static Server server;
    private static Path file;
    private static String target;

    private FuzzTargets() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = arguments[0];
        file = Files.createTempFile("genkan-fuzz", null);
        file.toFile().deleteOnExit();
        server = Server.start(Hub.class, List.of("genkan.database-url=jdbc:sqlite:" + file + ".sqlite"));
    }

    public static void fuzzerTearDown() throws IOException {
        server.close();
        Files.deleteIfExists(Path.of(file + ".sqlite"));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            switch (target) {
                case "bookmarks" -> preview(input, false);
                case "zip" -> preview(input, true);
                case "archive" -> preview(archive(new String(input, ISO_8859_1)), true);
                case "sakuranav" ->
                    preview(
                            Archives.pack(Map.of(
                                    "manifest.json",
                                    "{\"signature\":\"__sakuranav__\",\"hasAppearance\":true}",
                                    "data.json",
                                    new String(input, ISO_8859_1))),
                            true);
                case "pictures" ->
                    server.bean(Steps.class)
                            .rehearse(
                                    OWNER,
                                    change -> server.bean(Uploads.class)
                                            .store(
                                                    OWNER.id(),
                                                    AssetKind.IMAGE.rules(),
                                                    "f",
                                                    new ByteArrayInputStream(input)));
                default -> readText(new String(input, UTF_8));
            }
        } catch (Refusal expected) {
            assertThat(expected.status().is4xxClientError()).isTrue();
        }
    }

    private static void readText(String text) {
        WebAddress.parse(WebAddress.completed(text)).ifPresent(WebAddress::normalised);
        Search.parse(text);
        assertThat(LocalPaths.orElse(text, "/")).matches("/(?![/\\\\])[!-~]*");
        Markdown.excerpt(text, "");
        assertThat(Markdown.tick(text, 0, true)).hasSameSizeAs(text);
    }

    /** The input holds the entries one after another, with an empty line between them. */
    private static byte[] archive(String input) {
        String[] parts = input.split("\n\n", -1);
        Map<String, String> entries = new HashMap<>(Map.of(
                "manifest.json",
                "{\"format\":\"genkan\",\"version\":1,\"tables\":[\"card\",\"tag\",\"card_tag\",\"relation\",\"appearance\"]}",
                "files/" + RandomTokens.digest("content"),
                "content"));
        IntStream.range(0, ENTRIES.size())
                .forEach(index -> entries.put(ENTRIES.get(index), index < parts.length ? parts[index] : ""));
        return Archives.pack(entries);
    }

    private static void preview(byte[] content, boolean isZip) throws IOException {
        Files.write(file, content);
        ImportOptions options =
                new ImportOptions(List.of("incremental", "overwrite", "clean").get(content.length % 3), true);
        server.bean(Importer.class).run(OWNER, new Upload(file, isZip), options, Message::key, fraction -> {});
    }
}
