package dev.genkan.hub.asset;

import dev.genkan.hub.collection.FileUses;
import dev.genkan.hub.collection.Steps;
import dev.genkan.storage.Chores;
import dev.genkan.upload.Uploads;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Collects the files of collections that nothing refers to. */
@Component
class UnusedFiles {
    // An editor may stand open overnight with a file that is not saved yet.
    private static final Duration GRACE = Duration.ofDays(2);

    private final Uploads uploads;
    private final Steps steps;
    private final FileUses uses;

    UnusedFiles(Uploads uploads, Steps steps, FileUses uses, Chores chores, Clock clock) {
        this.uploads = uploads;
        this.steps = steps;
        this.uses = uses;
        chores.every(Duration.ofHours(12), "collect unused files", () -> collect(clock.instant()));
    }

    void collect(Instant now) {
        Map<String, Set<String>> oldByOwner = new HashMap<>();
        uploads.forEachOlderThan(now.minus(GRACE), file -> {
            if (AssetKind.covers(file)) {
                oldByOwner
                        .computeIfAbsent(file.ownerId(), owner -> new HashSet<>())
                        .add(file.id());
            }
        });
        oldByOwner.forEach(this::collect);
    }

    private void collect(String ownerId, Set<String> files) {
        // First without holding anybody up, as there is usually nothing to collect.
        files.removeAll(uses.of(ownerId));
        if (!files.isEmpty()) {
            steps.whileStill(ownerId, () -> {
                files.removeAll(uses.of(ownerId));
                files.forEach(id -> uploads.delete(ownerId, id));
            });
        }
    }
}
