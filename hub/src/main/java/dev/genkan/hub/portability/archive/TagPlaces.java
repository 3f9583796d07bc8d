package dev.genkan.hub.portability.archive;

import static java.util.Objects.requireNonNull;

import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Move;
import dev.genkan.hub.collection.Ordering;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Tables;
import dev.genkan.hub.tag.Tagging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps a source's order within a tag that was there: a new card goes before the old one that follows it. */
final class TagPlaces {
    private final Change change;
    private final Map<Long, List<Long>> waitingByTag = new HashMap<>();

    TagPlaces(Change change) {
        this.change = change;
    }

    /** Notes a link that is new, and so stands last for now. */
    void added(Row link) {
        if (!change.made(link.number("tag_id"))) {
            waitingByTag
                    .computeIfAbsent(link.number("tag_id"), tag -> new ArrayList<>())
                    .add(link.number("card_id"));
        }
    }

    boolean waitFor(Row oldLink) {
        return waitingByTag.containsKey(oldLink.number("tag_id"));
    }

    /** The links that wait must have been written. */
    void placeBefore(Row oldLink) {
        long tag = oldLink.number("tag_id");
        for (long card : requireNonNull(waitingByTag.remove(tag))) {
            new Move(oldLink.number("card_id"), null, tag)
                    .apply(change, new Ordering(Tables.CARD_TAG, tag), card, id -> Tagging.link(change, id, tag));
        }
    }
}
