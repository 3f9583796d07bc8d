package dev.genkan.hub.portability.archive;

import dev.genkan.body.Sizes;
import dev.genkan.hub.asset.AssetKind;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.RandomTokens;
import dev.genkan.upload.Uploads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpStatus;

/** Stores a source's files as rows refer to them. One that the owner has already, by name and content, is used again. */
final class IncomingFiles {
    private final Owner owner;
    private final Source source;
    private final Uploads uploads;
    private final Tally tally;
    private final boolean rehearsal;
    private final Map<String, String> ownByFingerprint = new HashMap<>();
    private final Map<String, String> ownFingerprints = new HashMap<>();
    private final Map<String, String> sourceFingerprints = new HashMap<>();
    private final Set<String> missing = new HashSet<>();

    IncomingFiles(Owner owner, Source source, Uploads uploads, Tally tally, boolean rehearsal) {
        this.owner = owner;
        this.source = source;
        this.uploads = uploads;
        this.tally = tally;
        this.rehearsal = rehearsal;
        uploads.forEachOf(owner.id(), file -> {
            if (AssetKind.covers(file)) {
                ownFingerprints.put(file.id(), Layout.fileId(file.hash(), file.name()));
                ownByFingerprint.putIfAbsent(ownFingerprint(file.id()), file.id());
            }
        });
    }

    /** The id in this collection of the source's file. A missing one keeps its id, under which nobody else's is served. */
    String take(String id) {
        Optional<Source.File> file = source.file(id);
        if (file.isEmpty()) {
            if (missing.add(id)) {
                tally.warn(Tally.quoted(id), Message.of("import.fileMissing"));
            }
            return id;
        }
        return ownByFingerprint.computeIfAbsent(sourceFingerprint(id), fingerprint -> {
            String stored = rehearsal ? fingerprint : store(file.get());
            ownFingerprints.put(stored, fingerprint);
            return stored;
        });
    }

    /** Equal for equal files, on either side. */
    String sourceFingerprint(String id) {
        return sourceFingerprints.computeIfAbsent(
                id,
                unused -> source.file(id)
                        .map(file -> Layout.fileId(hash(file), Uploads.storedName(file.name())))
                        .orElse(id));
    }

    String ownFingerprint(String id) {
        return ownFingerprints.getOrDefault(id, id);
    }

    // Of any type, as a name or a former use says nothing certain. What is no picture is never served as one.
    private String store(Source.File file) {
        try (InputStream in = file.content().open()) {
            return uploads.store(owner.id(), AssetKind.ATTACHMENT.rules(), file.name(), in)
                    .id();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(Source.File file) {
        MessageDigest digest = RandomTokens.sha256();
        try (InputStream in = file.content().open()) {
            long limit = AssetKind.ATTACHMENT.rules().maxSize().toBytes();
            if (in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest)) > limit) {
                throw Refusal.of(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "ZIP_FILE_TOO_LARGE",
                        Tally.quoted(file.name()),
                        Sizes.describe(limit));
            }
            String hash = HexFormat.of().formatHex(digest.digest());
            if (file.sha256() != null && !hash.equals(file.sha256())) {
                throw Refusal.of(HttpStatus.BAD_REQUEST, "ZIP_FILE_DAMAGED", Tally.quoted(file.name()));
            }
            return hash;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
