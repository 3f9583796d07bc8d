package dev.genkan.hub.collection;

import static java.util.Objects.requireNonNull;

import dev.genkan.account.AccountDeleted;
import dev.genkan.language.Message;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** The write path: makes a step, takes one back, or repeats it. Each is one transaction. */
@Component
public class Steps {
    private final Database database;
    private final List<Table> tables;
    private final Rows rows;
    private final Ids ids;
    private final Journal journal;
    private final Clock clock;

    Steps(Database database, List<Table> tables, Rows rows, Ids ids, Journal journal, Chores chores, Clock clock) {
        this.database = database;
        this.tables = tables;
        this.rows = rows;
        this.ids = ids;
        this.journal = journal;
        this.clock = clock;
        chores.every(Duration.ofHours(6), "drop old steps", () -> journal.prune(clock.instant()));
    }

    /** Runs the work as one step, labelled from its result. */
    public <T> Changed<T> make(Owner owner, Function<Change, T> work, Function<T, Message> label) {
        return whileStill(owner.id(), () -> {
            Change change = new Change(owner, Instant.ofEpochMilli(clock.millis()), tables, rows, ids, journal);
            T value = work.apply(change);
            Optional<Step> step = change.step().stream()
                    .mapToObj(id -> journal.close(id, owner, label.apply(value), change.time()))
                    .findFirst();
            return new Changed<>(value, step);
        });
    }

    /** Says what the work would do, and leaves nothing of it. */
    public <T> T rehearse(Owner owner, Function<Change, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            make(
                    owner,
                    change -> {
                        result.set(work.apply(change));
                        throw new Rehearsed();
                    },
                    unused -> Message.literal(""));
        } catch (Rehearsed rolledBack) {
            return requireNonNull(result.get());
        }
        throw new IllegalStateException("A rehearsal ends by rolling back");
    }

    /**
     * Takes the last step back.
     *
     * @param expected the step that the caller means; any other is left alone
     */
    public Step undo(Owner owner, @Nullable Long expected) {
        return flip(owner, false, expected, "NOTHING_TO_UNDO");
    }

    public Step redo(Owner owner, @Nullable Long expected) {
        return flip(owner, true, expected, "NOTHING_TO_REDO");
    }

    /** Undoes or redoes until this step is the last that is done; with 0, undoes everything. */
    public void goTo(Owner owner, long stepId) {
        whileStill(owner.id(), () -> {
            boolean forward = stepId != 0
                    && journal.find(owner, stepId)
                            .orElseThrow(Refusal::notFound)
                            .undone();
            Supplier<Optional<Step>> next = () ->
                    journal.next(owner, forward).filter(step -> forward ? step.id() <= stepId : step.id() > stepId);
            for (Optional<Step> step = next.get(); step.isPresent(); step = next.get()) {
                journal.flip(owner, step.get());
            }
        });
    }

    /** Fills in what the machine has found out about a row. That is no step, and undo takes it along with the row. */
    public void amend(Owner owner, Table table, long id, UnaryOperator<Row> changes) {
        whileStill(owner.id(), () -> {
            for (Row row : rows.where(owner.id(), table, "id", List.of(id), 1)) {
                rows.replace(
                        owner.id(),
                        table,
                        List.of(new Slot(List.of(id), row)),
                        List.of(new Slot(List.of(id), row.with(changes.apply(row)))));
            }
        });
    }

    /** Runs the work while nobody can change the collection. */
    public <T> T whileStill(String ownerId, Supplier<T> work) {
        return database.writeInTurn(ownerId, () -> {
            lock(ownerId);
            return work.get();
        });
    }

    public void whileStill(String ownerId, Runnable work) {
        whileStill(ownerId, () -> {
            work.run();
            return true;
        });
    }

    /** Runs a long reading so that it sees one state. It holds writers up only if they disturbed it twice. */
    public <T> T inOneState(String ownerId, Supplier<T> reading) {
        for (int attempt = 0; attempt < 2; attempt++) {
            long before = changes(ownerId);
            T result = reading.get();
            if (changes(ownerId) == before) {
                return result;
            }
        }
        return whileStill(ownerId, reading);
    }

    public Optional<Step> lastDone(Owner owner) {
        return journal.next(owner, false);
    }

    /** The newest first. */
    public Listing<Step> history(Owner owner, Paging paging) {
        return journal.list(owner, paging);
    }

    @EventListener
    void deleteCollection(AccountDeleted deleted) {
        String ownerId = deleted.account().id();
        lock(ownerId);
        journal.purge(ownerId);
        rows.purge(ownerId, tables);
        database.update("DELETE FROM hub_collection WHERE owner_id = ?", ownerId);
    }

    private Step flip(Owner owner, boolean undone, @Nullable Long expected, String nothingToDo) {
        return whileStill(owner.id(), () -> {
            if (expected != null
                    && journal.find(owner, expected)
                            .filter(meant -> meant.undone() == undone)
                            .isEmpty()) {
                throw Refusal.of(HttpStatus.CONFLICT, undone ? "STEP_NOT_UNDONE" : "STEP_UNDONE");
            }
            Step step = journal.next(owner, undone).orElseThrow(() -> Refusal.of(HttpStatus.CONFLICT, nothingToDo));
            if (expected != null && expected != step.id()) {
                throw Refusal.of(HttpStatus.CONFLICT, "NOT_THE_LAST_STEP", step.label());
            }
            journal.flip(owner, step);
            return new Step(step.id(), step.label(), step.actor(), !undone, step.createdAt());
        });
    }

    private long changes(String ownerId) {
        return database.sql("SELECT coalesce(max(changes), 0) FROM hub_collection WHERE owner_id = ?")
                .param(ownerId)
                .query(Long.class)
                .single();
    }

    private void lock(String ownerId) {
        database.update(
                "INSERT INTO hub_collection VALUES (?, 1) ON CONFLICT (owner_id) DO UPDATE SET changes = hub_collection.changes + 1",
                ownerId);
    }

    private static final class Rehearsed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
