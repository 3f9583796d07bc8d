package dev.genkan.hub.linkding;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardDraft;
import dev.genkan.hub.card.CardEdits;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Row;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.preview.Previews;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Writes what a client sends, as one step. Whatever else a card holds is not touched. */
@Component
class BookmarkEdits {
    private final Database database;
    private final Steps steps;
    private final CardEdits edits;
    private final Bookmarks bookmarks;
    private final PageReads pages;

    private record Saved(Card card, boolean isNew) {}

    BookmarkEdits(Database database, Steps steps, CardEdits edits, Bookmarks bookmarks, PageReads pages) {
        this.database = database;
        this.steps = steps;
        this.edits = edits;
        this.bookmarks = bookmarks;
        this.pages = pages;
    }

    /**
     * Adds a card, or changes the one that has the address.
     *
     * @param scrape whether to take from the page a title or description that would be empty
     */
    Card save(Owner owner, BookmarkValues values, boolean scrape) {
        String url = values.validUrl();
        Previews.Preview page = scrape && values.lacksTexts() ? pages.read(owner, url, false) : PageReads.NOTHING;
        Saved saved = steps.whileStill(
                owner.id(),
                () -> bookmarks
                        .withAddress(owner, url)
                        .map(card -> new Saved(repeat(owner, card, values.asRepeat(), page), false))
                        .orElseGet(() -> new Saved(create(owner, values, page), true)));
        if (saved.isNew()) {
            pages.addIcon(owner, saved.card());
        }
        return saved.card();
    }

    Card update(Owner owner, long id, BookmarkValues values) {
        bookmarks.get(owner, id);
        try {
            return edits.update(owner, id, card -> changes(owner, card, values)).value();
        } catch (Refusal refusal) {
            // linkding has no 409.
            throw refusal.status() == HttpStatus.CONFLICT ? Refusal.invalid().at("url", refusal.detail()) : refusal;
        }
    }

    void setArchived(Owner owner, long id, boolean archived) {
        edits.update(
                owner, bookmarks.get(owner, id).id(), CardDraft.of(Row.empty().set("archived", archived), null));
    }

    void delete(Owner owner, long id) {
        edits.delete(owner, bookmarks.get(owner, id).id());
    }

    private Card create(Owner owner, BookmarkValues values, Previews.Preview page) {
        Row columns = values.columns().set("url", values.requiredUrl());
        fill(columns, "name", "", page.title());
        fill(columns, "description", "", page.description());
        Optional.ofNullable(values.added()).ifPresent(time -> columns.set("created_at", time));
        Optional.ofNullable(values.modified()).ifPresent(time -> columns.set("updated_at", time));
        return edits.createAsGiven(owner, CardDraft.of(columns, tagsAfter(owner, List.of(), values)))
                .value();
    }

    private Card repeat(Owner owner, Card card, BookmarkValues values, Previews.Preview page) {
        CardDraft draft = changes(owner, card, values);
        fill(draft.columns(), "name", LinkdingBookmark.titleOf(card), page.title());
        fill(draft.columns(), "description", card.description(), page.description());
        return edits.update(owner, card.id(), draft).value();
    }

    private CardDraft changes(Owner owner, Card card, BookmarkValues values) {
        Row columns = values.columns();
        if (values.url() != null && !values.url().equals(card.link())) {
            columns.set("url", values.validUrl());
        }
        // A client may send the time back without its fraction of a second.
        Instant added = values.added();
        if (added != null && added.getEpochSecond() != card.createdAt().getEpochSecond()) {
            columns.set("created_at", added);
        }
        return CardDraft.of(columns, tagsAfter(owner, card.tags(), values));
    }

    private @Nullable List<String> tagsAfter(Owner owner, List<String> before, BookmarkValues values) {
        List<String> sent = values.tags();
        return sent == null ? null : TagNames.read(database, owner).after(before, sent);
    }

    /** Takes what the page says where the column would be left empty. */
    private static void fill(Row columns, String column, String current, String found) {
        String next = columns.values().containsKey(column) ? columns.text(column) : current;
        if (next.isEmpty() && !found.isEmpty()) {
            columns.set(column, found);
        }
    }
}
