package dev.genkan.hub.portability;

import dev.genkan.body.Sizes;
import dev.genkan.hub.bookmarks.BookmarkFile;
import dev.genkan.hub.bookmarks.UnreadableFile;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Steps;
import dev.genkan.language.Message;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.multipart.MultipartFile;

/** Imports an uploaded file as one transaction and one step. */
@Component
class Importer {
    private final Steps steps;
    private final ImportProperties properties;

    Importer(Steps steps, ImportProperties properties) {
        this.steps = steps;
        this.properties = properties;
    }

    Changed<ImportReport> run(
            Owner owner, MultipartFile upload, ImportOptions options, Page page, DoubleConsumer progress)
            throws IOException {
        if (upload.getSize() > properties.maxSize().toBytes()) {
            throw Sizes.tooLarge(properties.maxSize().toBytes());
        }
        // In a folder of its own, which only this process can read.
        Path folder = Files.createTempDirectory("genkan-import");
        try {
            Path copy = folder.resolve("upload");
            upload.transferTo(copy.toFile());
            BookmarkFile file = BookmarkFile.open(copy);
            Function<Change, ImportReport> work =
                    change -> read(file, change, options, new Tally(page::text), progress);
            return options.dryRun()
                    ? new Changed<>(steps.rehearse(owner, work), Optional.empty())
                    : steps.make(owner, work, report -> Message.of("step.imported", report.added() + report.updated()));
        } catch (UnreadableFile unreadable) {
            Message cause =
                    new Message(unreadable.remark().key(), unreadable.remark().arguments());
            throw unreadable.unknownFormat()
                    ? new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "UNKNOWN_FORMAT", cause)
                    : new Refusal(HttpStatus.BAD_REQUEST, "UNREADABLE_FILE", cause).at("file");
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static ImportReport read(
            BookmarkFile file, Change change, ImportOptions options, Tally tally, DoubleConsumer progress) {
        if (options.mode().equals("clean")) {
            change.deleteEverything();
        }
        Intake intake = new Intake(change, tally, file.format(), options.mode().equals("overwrite"), progress);
        file.read(intake);
        intake.flush();
        return tally.report(file.format());
    }
}
