package dev.genkan.hub.asset;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Steps;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Chores;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Finds the files of collections, and collects those that nothing refers to. */
@Component
public class Assets {
    // An editor may stand open overnight with a file that is not saved yet.
    private static final Duration GRACE = Duration.ofDays(2);

    private final Uploads uploads;
    private final Steps steps;

    Assets(Uploads uploads, Steps steps, Chores chores, Clock clock) {
        this.uploads = uploads;
        this.steps = steps;
        chores.every(Duration.ofHours(12), "collect unused files", () -> collect(clock.instant()));
    }

    public Optional<StoredFile> find(Owner owner, String id) {
        return uploads.find(owner.id(), id).filter(AssetKind::covers);
    }

    /** Answers with the file that the reference names; a 404 if the owner has none such. */
    public void send(Owner owner, String reference, HttpServletRequest request, HttpServletResponse response) {
        uploads.send(
                References.files(reference).stream()
                        .findFirst()
                        .flatMap(id -> find(owner, id))
                        .orElseThrow(Refusal::notFound),
                request,
                response);
    }

    void collect(Instant now) {
        Map<String, Set<String>> oldByOwner = new HashMap<>();
        List<StoredFile> batch = uploads.allOlderThan(now.minus(GRACE), "", Change.BATCH);
        while (!batch.isEmpty()) {
            batch.stream()
                    .filter(AssetKind::covers)
                    .forEach(file -> oldByOwner
                            .computeIfAbsent(file.ownerId(), owner -> new HashSet<>())
                            .add(file.id()));
            batch = uploads.allOlderThan(
                    now.minus(GRACE), batch.get(batch.size() - 1).id(), Change.BATCH);
        }
        oldByOwner.forEach((ownerId, files) -> {
            // First without holding anybody up, as there is usually nothing to collect.
            files.removeAll(steps.filesInUse(ownerId));
            if (!files.isEmpty()) {
                steps.whileStill(ownerId, () -> {
                    files.removeAll(steps.filesInUse(ownerId));
                    files.forEach(id -> uploads.delete(ownerId, id));
                    return files;
                });
            }
        });
    }
}
