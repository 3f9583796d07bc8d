package dev.genkan.hub.preview;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardAdded;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.collection.Tables;
import dev.genkan.outbound.FetchFailure;
import dev.genkan.outbound.OutboundClient;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Gives a site the title, description and icon that it was saved without. What the owner has typed stays. */
@Component
public class Completion implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Completion.class);

    private final Previews previews;
    private final OutboundClient client;
    private final Steps steps;
    private final ThreadPoolExecutor workers = new ThreadPoolExecutor(
            3,
            3,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(1_000),
            new CustomizableThreadFactory("genkan-preview-"),
            new ThreadPoolExecutor.DiscardPolicy());

    Completion(Previews previews, OutboundClient client, Steps steps) {
        this.previews = previews;
        this.client = client;
        this.steps = steps;
        workers.allowCoreThreadTimeOut(true);
    }

    /** Whether anything will be fetched for this card. */
    public boolean wants(Card card) {
        return client.enabled()
                && card.type().equals(Card.SITE)
                && (lacksIcon(card)
                        || card.description().isEmpty()
                        || card.name().equals(card.site()));
    }

    /** For an imported card, whose texts are its owner's to choose. */
    public void addIcon(Owner owner, Card card) {
        if (lacksIcon(card)) {
            complete(owner, card, false);
        }
    }

    /** The same in the background. */
    public void addIconSoon(Owner owner, Card card) {
        workers.execute(() -> addIcon(owner, card));
    }

    @EventListener
    void added(CardAdded event) {
        if (wants(event.card())) {
            workers.execute(() -> complete(event.owner(), event.card(), true));
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void complete(Owner owner, Card card, boolean texts) {
        try {
            Previews.Preview preview = previews.read(card.link());
            if (texts) {
                fill(owner, card, "name", card.site(), preview.title());
                fill(owner, card, "description", "", preview.description());
            }
            if (lacksIcon(card)) {
                previews.storeIcon(owner, preview)
                        .ifPresent(file -> fill(owner, card, "icon", card.icon(), References.file(file.id())));
            }
        } catch (FetchFailure failure) {
            LOG.debug("No preview of card {}: {}", card.id(), failure.reason());
        }
    }

    private void fill(Owner owner, Card card, String column, String blank, String found) {
        if (!found.isEmpty()) {
            steps.amend(
                    owner,
                    Tables.CARD,
                    card.id(),
                    row -> row.text(column).equals(blank) && row.text("url").equals(card.url())
                            ? Row.empty().set(column, found)
                            : Row.empty());
        }
    }

    // An import may have brought the address of an icon on another site, which pages never load.
    private static boolean lacksIcon(Card card) {
        return card.letters().isEmpty() && (card.icon().isEmpty() || card.icon().startsWith("http"));
    }
}
