package dev.genkan.hub.linkcheck;

import static java.util.stream.Collectors.groupingBy;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.preview.Completion;
import dev.genkan.outbound.OutboundClient;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Checks many links in the background: everybody's on a schedule, and one collection's on request. */
@Component
public class Rounds implements AutoCloseable {
    private static final int BATCH = 100;

    private final Database database;
    private final Cards cards;
    private final LinkChecks checks;
    private final Completion completion;
    private final Duration interval;
    private final Clock clock;
    private final ExecutorService walkers =
            Executors.newCachedThreadPool(new CustomizableThreadFactory("genkan-link-round-"));
    private final ExecutorService visitors =
            Executors.newFixedThreadPool(4, new CustomizableThreadFactory("genkan-link-check-"));
    private final Set<String> running = ConcurrentHashMap.newKeySet();

    private record Link(Owner owner, Card card) {}

    Rounds(
            Database database,
            Cards cards,
            LinkChecks checks,
            Completion completion,
            LinkCheckProperties properties,
            OutboundClient client,
            Chores chores,
            Clock clock) {
        this.database = database;
        this.cards = cards;
        this.checks = checks;
        this.completion = completion;
        this.interval = properties.interval();
        this.clock = clock;
        if (client.enabled()) {
            chores.every(Duration.ofMinutes(10), "check links", () -> once("", this::continueSchedule));
        }
    }

    /** Starts on all of a collection's links, unless that is under way. */
    public void start(Owner owner) {
        checks.requireEnabled();
        once(
                owner.id(),
                () -> Change.batches(cards.ids(
                                "SELECT id FROM hub_card WHERE owner_id = ? ORDER BY sort_rank", List.of(owner.id())))
                        .forEach(batch -> visit(Map.of(owner, batch))));
    }

    void continueSchedule() {
        for (var batch = takeNext(); !batch.isEmpty() && !Thread.currentThread().isInterrupted(); batch = takeNext()) {
            visit(batch);
        }
    }

    @Override
    public void close() {
        walkers.shutdownNow();
        visitors.shutdownNow();
    }

    private void once(String key, Runnable work) {
        if (running.add(key)) {
            walkers.execute(() -> {
                try {
                    work.run();
                } finally {
                    running.remove(key);
                }
            });
        }
    }

    /** The next cards of the round, which no other node gets. Cards that are added later join the round that is on. */
    private Map<Owner, List<Long>> takeNext() {
        return database.write(() -> {
            if (database.update(
                            "UPDATE hub_link_round SET last_card = 0, started_at = ? WHERE started_at <= ? AND NOT EXISTS (SELECT 1 FROM hub_card WHERE id > last_card)",
                            clock.millis(),
                            clock.millis() - interval.toMillis())
                    == 1) {
                database.update(
                        "DELETE FROM hub_link_check WHERE NOT EXISTS (SELECT 1 FROM hub_card c WHERE c.match_key = hub_link_check.match_key AND c.owner_id || '' = hub_link_check.owner_id)");
            }
            long last = database.sql("UPDATE hub_link_round SET last_card = last_card RETURNING last_card")
                    .query(Long.class)
                    .single();
            Map<Owner, List<Long>> next = new HashMap<>();
            database.sql("SELECT owner_id, id FROM hub_card WHERE id > ? ORDER BY id LIMIT ?")
                    .params(last, BATCH)
                    .query(row -> {
                        next.computeIfAbsent(new Owner(row.getString(1), ""), owner -> new ArrayList<>())
                                .add(row.getLong(2));
                    });
            database.update(
                    "UPDATE hub_link_round SET last_card = ?, started_at = CASE started_at WHEN 0 THEN ? ELSE started_at END",
                    next.values().stream()
                            .flatMap(List::stream)
                            .max(Long::compare)
                            .orElse(last),
                    clock.millis());
            return next;
        });
    }

    /** Several hosts at a time, and the links of one host in turn. */
    private void visit(Map<Owner, List<Long>> batch) {
        if (Thread.currentThread().isInterrupted()) {
            return;
        }
        Map<String, List<Link>> byHost = batch.entrySet().stream()
                .flatMap(owned -> cards.load(owned.getKey(), owned.getValue()).stream()
                        .filter(LinkChecks::isCheckable)
                        .map(card -> new Link(owned.getKey(), card)))
                .collect(groupingBy(link -> link.card().site()));
        try {
            visitors.invokeAll(byHost.values().stream()
                    .map(links -> Executors.callable(() -> links.forEach(this::visit)))
                    .toList());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void visit(Link link) {
        if (checks.check(link.owner(), link.card()) == Verdict.ALIVE
                && link.card().checkedAt() == null) {
            completion.addIcon(link.owner(), link.card());
        }
    }
}
