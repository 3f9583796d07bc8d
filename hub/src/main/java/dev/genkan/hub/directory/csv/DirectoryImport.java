package dev.genkan.hub.directory.csv;

import dev.genkan.audit.AuditLog;
import dev.genkan.hub.bookmarks.LinkTable;
import dev.genkan.hub.bookmarks.UnreadableFile;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.ItemRows;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.portability.report.ImportReport;
import dev.genkan.language.Message;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.multipart.MultipartFile;

/** Adds the rows of a file as approved items, all or none. The file is read before anything is locked. */
@Component
class DirectoryImport {
    private final Directory directory;
    private final Items items;
    private final ItemRows rows;
    private final AuditLog audit;

    DirectoryImport(Directory directory, Items items, ItemRows rows, AuditLog audit) {
        this.directory = directory;
        this.items = items;
        this.rows = rows;
        this.audit = audit;
    }

    ImportReport run(MultipartFile upload, Page page, boolean dryRun) {
        RowReader reader = new RowReader(page);
        try {
            read(upload, reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return directory.change(() -> {
            // What staff took down or deleted does not come back, and a submission cannot keep a row out.
            Selection known = Selection.all().where("owner_id IS NULL OR (status = 'APPROVED' AND deleted_at IS NULL)");
            List<ItemContent> missing = reader.without(items.matchKeys(known));
            if (dryRun) {
                return reader.report(missing.size());
            }
            int added = rows.addApproved(missing).size();
            audit.admin("item.imported", Normalise.trim(upload.getOriginalFilename()), Integer.toString(added));
            return reader.report(added);
        });
    }

    private static void read(MultipartFile upload, RowReader reader) throws IOException {
        Path folder = Files.createTempDirectory("genkan-import");
        try {
            Path copy = folder.resolve("upload");
            upload.transferTo(copy.toFile());
            LinkTable table = LinkTable.open(copy).orElseThrow(DirectoryImport::notATable);
            table.doubt().ifPresent(doubt -> reader.warn(doubt.message()));
            table.read(reader::read);
        } catch (UnreadableFile unreadable) {
            throw unreadable.unknownFormat() ? notATable() : unreadable.refusal();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static Refusal notATable() {
        return new Refusal(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE, "UNKNOWN_FORMAT", Message.of("directory.import.notATable"));
    }
}
