package dev.genkan.hub.portability;

import dev.genkan.hub.bookmarks.BookmarkFile;
import dev.genkan.hub.bookmarks.UnreadableFile;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Changed;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.portability.archive.ArchiveLimits;
import dev.genkan.hub.portability.archive.ArchiveSource;
import dev.genkan.hub.portability.archive.Merger;
import dev.genkan.hub.portability.archive.Source;
import dev.genkan.hub.portability.archive.Unpacked;
import dev.genkan.hub.portability.report.ImportOptions;
import dev.genkan.hub.portability.report.ImportReport;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.hub.portability.sakuranav.SakuraExport;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.zip.ZipArchive;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Imports a file of any format as one transaction and one step. */
@Component
class Importer {
    private final Steps steps;
    private final Merger merger;
    private final ArchiveLimits limits;

    Importer(Steps steps, Merger merger, ArchiveLimits limits) {
        this.steps = steps;
        this.merger = merger;
        this.limits = limits;
    }

    Changed<ImportReport> run(
            Owner owner,
            Upload upload,
            ImportOptions options,
            Function<Message, String> translate,
            DoubleConsumer progress)
            throws IOException {
        Tally tally = new Tally(translate);
        try {
            if (upload.isZip()) {
                try (ZipArchive zip = ZipArchive.open(upload.file(), limits.forZip())) {
                    Optional<Source> source = source(zip, tally);
                    if (source.isPresent()) {
                        return write(
                                owner,
                                options,
                                tally,
                                source.get().format(),
                                change -> merger.merge(change, source.get(), options, tally, progress));
                    }
                }
            }
            // Any other ZIP is refused here, with advice.
            BookmarkFile file = BookmarkFile.open(upload.file());
            return write(owner, options, tally, file.format(), change -> {
                if (options.cleans()) {
                    merger.clear(change, tally);
                }
                Intake intake = new Intake(change, tally, file.format(), options.overwrites(), progress);
                file.read(intake);
                intake.flush();
            });
        } catch (UnreadableFile unreadable) {
            throw unreadable.refusal();
        }
    }

    private Optional<Source> source(ZipArchive zip, Tally tally) throws IOException {
        if (zip.names().stream().anyMatch(name -> name.endsWith("sakuranav.sqlite"))) {
            throw Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "WHOLE_INSTALLATION");
        }
        Unpacked unpacked = Unpacked.of(zip).orElse(null);
        if (unpacked == null) {
            return Optional.empty();
        }
        zip.verify();
        JsonNode manifest = unpacked.manifest();
        if (ArchiveSource.describes(unpacked, manifest)) {
            return Optional.of(new ArchiveSource(unpacked, manifest, limits));
        }
        return SakuraExport.describes(manifest)
                ? Optional.of(SakuraExport.open(unpacked, manifest, tally))
                : Optional.empty();
    }

    private Changed<ImportReport> write(
            Owner owner, ImportOptions options, Tally tally, String format, Consumer<Change> writing) {
        Function<Change, ImportReport> work = change -> {
            writing.accept(change);
            return tally.report(format);
        };
        return options.dryRun()
                ? new Changed<>(steps.rehearse(owner, work), Optional.empty())
                : steps.make(owner, work, report -> Message.of("step.imported", report.added() + report.updated()));
    }
}
