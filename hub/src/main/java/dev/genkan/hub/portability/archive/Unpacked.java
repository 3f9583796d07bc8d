package dev.genkan.hub.portability.archive;

import dev.genkan.problem.Refusal;
import dev.genkan.zip.ZipArchive;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** An archive seen from the folder of its manifest, which is not the top if someone has packed it again. */
public final class Unpacked {
    private static final int LONGEST_MANIFEST = 100_000;

    private final ZipArchive zip;
    private final String folder;

    private Unpacked(ZipArchive zip, String folder) {
        this.zip = zip;
        this.folder = folder;
    }

    /** Empty for a ZIP that has no manifest. */
    public static Optional<Unpacked> of(ZipArchive zip) {
        return zip.names().stream()
                .filter(name -> name.matches("([^/]+/)?manifest\\.json"))
                .min(Comparator.comparing(String::length))
                .map(name -> new Unpacked(zip, name.substring(0, name.length() - Layout.MANIFEST.length())));
    }

    public JsonNode manifest() throws IOException {
        try (InputStream in = read(Layout.MANIFEST)) {
            return Layout.JSON.readTree(in.readNBytes(LONGEST_MANIFEST));
        } catch (JacksonException malformed) {
            throw damaged(Layout.MANIFEST, 1);
        }
    }

    public List<String> names() {
        return zip.names().stream()
                .filter(name -> name.startsWith(folder))
                .map(name -> name.substring(folder.length()))
                .toList();
    }

    public InputStream read(String name) {
        return zip.read(folder + name);
    }

    public static Refusal damaged(String entry, long line) {
        return Refusal.of(HttpStatus.BAD_REQUEST, "ARCHIVE_DAMAGED", entry, line);
    }
}
