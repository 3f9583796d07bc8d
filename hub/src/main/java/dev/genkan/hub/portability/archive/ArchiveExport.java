package dev.genkan.hub.portability.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.hub.asset.Assets;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Rows;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.collection.Table;
import dev.genkan.hub.collection.Tables;
import dev.genkan.problem.Refusal;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.Uploads;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Writes a whole collection as an archive. Equal collections give equal entries, whatever their ids. */
@Component
public class ArchiveExport {
    private final List<Table> tables;
    private final Rows rows;
    private final Steps steps;
    private final Assets assets;
    private final Uploads uploads;
    private final ArchiveLimits limits;
    private final Clock clock;

    ArchiveExport(
            List<Table> tables,
            Rows rows,
            Steps steps,
            Assets assets,
            Uploads uploads,
            ArchiveLimits limits,
            Clock clock) {
        this.tables = Layout.parentsFirst(tables);
        this.rows = rows;
        this.steps = steps;
        this.assets = assets;
        this.uploads = uploads;
        this.limits = limits;
        this.clock = clock;
    }

    /** The rows go to disk first: so they are of one moment, and a slow download holds up no writer. */
    public void write(Owner owner, OutputStream out) throws IOException {
        Path folder = Files.createTempDirectory("genkan-export");
        try {
            Map<String, StoredFile> files = steps.inOneState(owner.id(), () -> new Spooling(owner).writeTables(folder));
            Map<String, StoredFile> contents = new TreeMap<>();
            files.values().forEach(file -> contents.put(file.hash(), file));
            requireImportable(folder, files.size(), contents.values());
            pack(folder, files, contents.values(), out);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void pack(Path folder, Map<String, StoredFile> files, Collection<StoredFile> contents, OutputStream out)
            throws IOException {
        // Not closed on failure, which would make half an archive look whole.
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        zip.putNextEntry(new ZipEntry(Layout.MANIFEST));
        zip.write(line(new TreeMap<>(Map.of(
                "format",
                Layout.FORMAT,
                "version",
                Layout.VERSION,
                "exportedAt",
                clock.instant(),
                "tables",
                tables.stream().map(Layout::name).toList()))));
        for (Table table : tables) {
            zip.putNextEntry(new ZipEntry(Layout.entry(Layout.name(table))));
            Files.copy(folder.resolve(table.name()), zip);
        }
        zip.putNextEntry(new ZipEntry(Layout.FILE_LIST));
        for (var file : files.entrySet()) {
            StoredFile stored = file.getValue();
            zip.write(line(new TreeMap<>(Map.of(
                    "id",
                    file.getKey(),
                    "name",
                    stored.name(),
                    "mediaType",
                    stored.mediaType(),
                    "size",
                    stored.size(),
                    "sha256",
                    stored.hash()))));
        }
        // Pictures and videos are packed already.
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (StoredFile file : contents) {
            zip.putNextEntry(new ZipEntry(Layout.content(file.hash())));
            try (InputStream in = uploads.open(file)) {
                in.transferTo(zip);
            }
        }
        zip.close();
    }

    private void requireImportable(Path folder, int files, Collection<StoredFile> contents) {
        LongSummaryStatistics sizes = LongStream.concat(
                        tables.stream()
                                .mapToLong(table ->
                                        folder.resolve(table.name()).toFile().length()),
                        contents.stream().mapToLong(StoredFile::size))
                .summaryStatistics();
        // With room for the list of files and for the archive's own headers.
        long total = sizes.getSum() + sizes.getSum() / 1_000 + (files + 10) * 1_500L;
        if (sizes.getCount() + 2 > limits.maxEntries()
                || files > ArchiveSource.mostFiles(limits)
                || sizes.getMax() > limits.maxEntrySize().toBytes()
                || total > limits.maxArchiveSize().toBytes()) {
            throw Refusal.of(HttpStatus.CONFLICT, "EXPORT_TOO_LARGE");
        }
    }

    private static byte[] line(Object value) {
        return (Layout.JSON.writeValueAsString(value) + "\n").getBytes(UTF_8);
    }

    /** One pass over the collection. Rows are numbered from 1 in their order. */
    private final class Spooling {
        private final Owner owner;
        private final Map<Table, Map<Long, Long>> numbers = new HashMap<>();
        private final Map<String, String> fileIds = new HashMap<>();
        private final Map<String, StoredFile> files = new TreeMap<>();

        Spooling(Owner owner) {
            this.owner = owner;
        }

        Map<String, StoredFile> writeTables(Path folder) {
            for (Table table : tables) {
                Map<Long, Long> numbered = new HashMap<>();
                if (table.key().size() == 1) {
                    rows.forEach(owner.id(), table, row -> numbered.put(row.number("id"), numbered.size() + 1L));
                }
                numbers.put(table, numbered);
            }
            for (Table table : tables) {
                Columns columns = new Columns(table, rows.columns(table));
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(table.name())))) {
                    IOConsumer<Row> write =
                            row -> out.write(line(columns.toMembers(renumbered(table, row), this::rewrite)));
                    rows.forEach(owner.id(), table, write.asConsumer());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return files;
        }

        private Row renumbered(Table table, Row row) {
            table.parents().forEach((column, parent) -> row.set(column, number(parent, row.number(column))));
            return table.key().size() == 1 ? row.set("id", number(table, row.number("id"))) : row;
        }

        private long number(Table table, long id) {
            return numbers.getOrDefault(table, Map.of()).getOrDefault(id, 0L);
        }

        private String rewrite(String text) {
            return References.rewrite(
                    text,
                    id -> fileIds.computeIfAbsent(id, this::add),
                    id -> Long.toString(number(Tables.CARD, Long.parseLong(id))));
        }

        private String add(String id) {
            return assets.find(owner, id)
                    .map(file -> {
                        String portable = Layout.fileId(file.hash(), file.name());
                        files.put(portable, file);
                        return portable;
                    })
                    .orElse(id);
        }
    }
}
