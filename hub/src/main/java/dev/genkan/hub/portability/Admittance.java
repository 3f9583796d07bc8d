package dev.genkan.hub.portability;

import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.bookmarks.Bookmark;
import dev.genkan.hub.bookmarks.Place;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardDraft;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.hub.tag.Tag;
import dev.genkan.language.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies the product's rules to one entry of a file: what becomes a card, and with which values. */
final class Admittance {

    private final Tally tally;
    private final boolean typedByHand;

    Admittance(Tally tally, String format) {
        this.tally = tally;
        // In a browser's file, "notes.html" is a relative link and no site.
        this.typedByHand = format.equals("csv") || format.equals("url-list");
    }

    Optional<CardDraft> admit(Place where, Bookmark bookmark) {
        String given = bookmark.url().strip();
        String url = typedByHand ? tally.withScheme(where, given) : given;
        if (WebAddress.parse(url).isEmpty()) {
            String key = url.length() > WebAddress.LONGEST ? "import.addressTooLong" : "import.notAWebLink";
            tally.skip(where, Message.of(key, Tally.quoted(url)));
            return Optional.empty();
        }
        // Every folder on the way is a tag, so Garden/Tools and Coding/Tools share one and differ in the other.
        List<String> tags = Tag.tidyAll(Stream.concat(bookmark.folders().stream(), bookmark.tags().stream())
                .map(tag -> tally.fit(where, tag, Tag.LONGEST_NAME))
                .toList());
        if (tags.size() > Tag.MOST_PER_CARD) {
            tally.warn(where, Message.of("import.tooManyTags", Tag.MOST_PER_CARD));
        }
        Row columns = Row.empty()
                .set(
                        "name",
                        tally.fit(where, bookmark.title(), Card.LONGEST_NAME).strip())
                .set("url", url)
                .set(
                        "description",
                        tally.fit(where, bookmark.description(), Card.LONGEST_TEXT)
                                .strip())
                .set(
                        "content",
                        tally.fit(where, bookmark.note(), Card.LONGEST_CONTENT).strip())
                .set("pinned", bookmark.pinned())
                .set("unread", bookmark.unread())
                .set("archived", bookmark.archived());
        return Optional.of(
                CardDraft.of(columns, tags.stream().limit(Tag.MOST_PER_CARD).toList()));
    }
}
