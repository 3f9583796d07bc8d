package dev.genkan.hub.linkcheck;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.collection.Derived;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Table;
import dev.genkan.language.Message;
import dev.genkan.outbound.FetchFailure;
import dev.genkan.outbound.OutboundClient;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Checks one link, leaving each host its pause, and keeps the result. */
@Component
public class LinkChecks implements Derived {
    private final Database database;
    private final OutboundClient client;
    private final Duration pause;
    private final Clock clock;
    private final Cache<String, Long> turns =
            Caffeine.newBuilder().maximumSize(10_000).build();

    LinkChecks(Database database, OutboundClient client, LinkCheckProperties properties, Clock clock) {
        this.database = database;
        this.client = client;
        this.pause = properties.pause();
        this.clock = clock;
    }

    /** For someone who is waiting, and wants to know whether it works now. */
    public void checkNow(Owner owner, Card card) {
        requireEnabled();
        if (isCheckable(card)) {
            keep(owner, card, look(card).after(Verdict.FAILING.status()));
        }
    }

    Verdict check(Owner owner, Card card) {
        Verdict verdict = look(card).after(card.linkStatus());
        keep(owner, card, verdict);
        return verdict;
    }

    void requireEnabled() {
        if (!client.enabled()) {
            throw new Refusal(HttpStatus.CONFLICT, "SWITCHED_OFF", Message.of("fetch.failure.SWITCHED_OFF"));
        }
    }

    static boolean isCheckable(Card card) {
        return card.type().equals(Card.SITE) && !card.skipCheck();
    }

    @Override
    public void replaced(String ownerId, Table table, List<Row> gone, List<Row> come) {
        // A result stays until the next round, in case its card is brought back.
    }

    @Override
    public void purge(String ownerId) {
        database.update("DELETE FROM hub_link_check WHERE owner_id = ?", ownerId);
    }

    private Verdict look(Card card) {
        try {
            long now = System.nanoTime();
            long turn = requireNonNull(turns.asMap()
                    .merge(card.site(), now, (last, unused) -> Math.max(now, last + pause.toNanos())));
            TimeUnit.NANOSECONDS.sleep(turn - now);
            return Verdict.of(client.status(card.link()));
        } catch (FetchFailure failure) {
            return Verdict.of(failure.reason(), card.site());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Verdict.UNCHECKED;
        }
    }

    private void keep(Owner owner, Card card, Verdict verdict) {
        // A check that a shutdown broke off says nothing about the link.
        if (!Thread.currentThread().isInterrupted()) {
            database.update("""
                INSERT INTO hub_link_check SELECT owner_id, match_key, ?, ? FROM hub_card WHERE owner_id = ? AND id = ? AND url = ?
                ON CONFLICT (owner_id, match_key) DO UPDATE SET status = excluded.status, checked_at = excluded.checked_at""", verdict.status(), clock.millis(), owner.id(), card.id(), card.url());
        }
    }
}
