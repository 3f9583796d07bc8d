package dev.genkan.hub.portability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.JsonNode;

/** Takes archives apart and puts them together. */
final class Archives {
    private Archives() {}

    /** The entries, each byte as one character. */
    static Map<String, String> unpack(byte[] zip) {
        Map<String, String> entries = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), new String(in.readAllBytes(), ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    static byte[] pack(Map<String, String> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] export(Client user) {
        return user.get("/api/export").expect(200).bytes();
    }

    /** All of an export but the time at which it was made. */
    static Map<String, String> content(Client user) {
        Map<String, String> entries = unpack(export(user));
        entries.remove("manifest.json");
        return entries;
    }

    static Answer send(Client user, String mode, byte[] zip) {
        return user.upload("/api/import?mode=" + mode, "a.zip", zip);
    }

    /** Added, updated, duplicates and removed. */
    static List<Integer> load(Client user, String mode, byte[] zip) {
        JsonNode report = send(user, mode, zip).expect(200).json();
        return Stream.of("added", "updated", "duplicates", "removed")
                .map(name -> report.get(name).asInt())
                .toList();
    }

    static JsonNode named(Client user, String name) {
        return Visits.all(user, "/api/cards").stream()
                .filter(card -> card.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
