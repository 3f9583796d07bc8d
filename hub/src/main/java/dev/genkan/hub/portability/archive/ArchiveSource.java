package dev.genkan.hub.portability.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.genkan.hub.portability.report.Tally;
import dev.genkan.problem.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

/** Reads Genkan's own archive, a line at a time. */
public final class ArchiveSource implements Source {
    private static final TypeReference<LinkedHashMap<String, Object>> ROW = new TypeReference<>() {};
    private static final int FILES_PER_ENTRY = 3;

    private final Unpacked zip;
    private final Set<String> tables;
    private final Map<String, File> files = new HashMap<>();

    public ArchiveSource(Unpacked zip, JsonNode manifest, ArchiveLimits limits) {
        if (!manifest.path("version").isInt() || !manifest.path("tables").isArray()) {
            throw Unpacked.damaged(Layout.MANIFEST, 1);
        }
        if (manifest.path("version").asInt() > Layout.VERSION) {
            throw Refusal.of(
                    HttpStatus.BAD_REQUEST,
                    "ARCHIVE_TOO_NEW",
                    manifest.path("version").asInt(),
                    Layout.VERSION);
        }
        this.zip = zip;
        this.tables = manifest.path("tables")
                .valueStream()
                .map(name -> name.asString(""))
                .collect(toSet());
        read(Layout.FILE_LIST, file -> {
            String hash = String.valueOf(file.get("sha256"));
            files.put(
                    String.valueOf(file.get("id")),
                    new File(
                            Tally.start(String.valueOf(file.get("name")), 200),
                            () -> zip.read(Layout.content(hash)),
                            hash));
            if (files.size() > mostFiles(limits)) {
                throw Refusal.of(HttpStatus.CONTENT_TOO_LARGE, "ZIP_TOO_MANY_ENTRIES", limits.maxEntries());
            }
        });
    }

    /** Whether it is meant as one of ours, however its manifest may have suffered. */
    public static boolean describes(Unpacked zip, JsonNode manifest) {
        return manifest.path("format").asString("").equals(Layout.FORMAT)
                || zip.names().contains(Layout.FILE_LIST);
    }

    /** Files of different names can share one content. */
    static long mostFiles(ArchiveLimits limits) {
        return (long) FILES_PER_ENTRY * limits.maxEntries();
    }

    @Override
    public String format() {
        return Layout.FORMAT;
    }

    @Override
    public Set<String> tables() {
        return tables;
    }

    @Override
    public void forEach(String table, Consumer<Map<String, Object>> action) {
        if (tables.contains(table)) {
            read(Layout.entry(table), action);
        }
    }

    @Override
    public Optional<File> file(String id) {
        return Optional.ofNullable(files.get(id));
    }

    private void read(String entry, Consumer<Map<String, Object>> action) {
        try (Reader in = new InputStreamReader(zip.read(entry), UTF_8.newDecoder())) {
            StringBuilder line = new StringBuilder();
            char[] buffer = new char[16_384];
            long number = 1;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int at = 0; at < count; at++) {
                    if (buffer[at] == '\n') {
                        pass(line, entry, number++, action);
                    } else if (line.append(buffer[at]).length() > Layout.LONGEST_LINE) {
                        throw Unpacked.damaged(entry, number);
                    }
                }
            }
            pass(line, entry, number, action);
        } catch (CharacterCodingException notUtf8) {
            throw Refusal.of(HttpStatus.BAD_REQUEST, "ZIP_FILE_DAMAGED", entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void pass(StringBuilder line, String entry, long number, Consumer<Map<String, Object>> action) {
        String json = StringUtils.trimLeadingCharacter(line.toString(), '\uFEFF');
        line.setLength(0);
        if (json.isBlank()) {
            return;
        }
        Map<String, Object> row;
        try {
            row = Layout.JSON.readValue(json, ROW);
        } catch (JacksonException malformed) {
            throw Unpacked.damaged(entry, number);
        }
        if (row == null) {
            throw Unpacked.damaged(entry, number);
        }
        action.accept(row);
    }
}
