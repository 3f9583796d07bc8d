package dev.genkan.hub.portability.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A collection from outside, as rows in the shape of the archive format. Nothing in it is trusted. */
public interface Source {
    /** Opens the content of a file. */
    interface Content {
        InputStream open() throws IOException;
    }

    /** With the SHA-256 that its content must have, if the source knows one. */
    record File(String name, Content content, @Nullable String sha256) {
        public File(String name, Content content) {
            this(name, content, null);
        }
    }

    /** For the report. */
    String format();

    /** The tables that it has, without their prefix. */
    Set<String> tables();

    /** Passes on the rows of a table in their order, as often as asked. */
    void forEach(String table, Consumer<Map<String, Object>> action);

    /** The file that references name by this id. */
    Optional<File> file(String id);

    /** Whether it stands for the sites of a collection only, so that replacing leaves the other cards. */
    default boolean sitesOnly() {
        return false;
    }
}
