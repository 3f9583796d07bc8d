package dev.genkan.hub.linkding;

import static java.util.stream.Collectors.joining;

import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Change;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.search.Search;
import dev.genkan.hub.search.SearchIndex;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Finds bookmarks, which are the site cards of a collection. */
@Component
class Bookmarks {
    private final Database database;
    private final Cards cards;
    private final SearchIndex index;

    Bookmarks(Database database, Cards cards, SearchIndex index) {
        this.database = database;
        this.cards = cards;
        this.index = index;
    }

    Card get(Owner owner, long id) {
        return cards.find(owner, id)
                .filter(card -> card.type().equals(Card.SITE))
                .orElseThrow(Refusal::notFound);
    }

    /** The card with this address, or else with one whose query has the same parameters in another order. */
    Optional<Card> withAddress(Owner owner, String url) {
        return cards.withAddress(owner, url)
                .or(() -> WebAddress.parse(url)
                        .filter(address -> address.query().contains("&"))
                        .flatMap(address -> withReorderedQuery(owner, address)));
    }

    /** The ids of a whole list, in its order. */
    List<Long> matching(Owner owner, boolean archived, BookmarkFilter filter) {
        List<Object> parameters = new ArrayList<>(List.of(owner.id()));
        Supplier<TagNames> tags = SingletonSupplier.of(() -> TagNames.read(database, owner));
        Optional<String> search = SearchSyntax.condition(
                Normalise.trim(filter.q()),
                text -> withText(owner, text, parameters),
                name -> withAnyTag(tags.get().shownAs(name)));
        if (search.isEmpty()) {
            return List.of();
        }
        List<String> conditions = new ArrayList<>(filter.conditions());
        conditions.add(archived ? "c.archived <> 0" : "c.archived = 0");
        conditions.add(search.get());
        return cards.ids(
                "SELECT c.id FROM hub_card c WHERE c.owner_id = ? AND c.type = 'site' AND "
                        + String.join(" AND ", conditions) + " ORDER BY " + filter.order(),
                parameters);
    }

    /** Reads the cards as the stream is consumed, a batch at a time. */
    Stream<Card> load(Owner owner, List<Long> ids) {
        return Change.batches(ids).stream().flatMap(batch -> cards.load(owner, batch).stream());
    }

    private Optional<Card> withReorderedQuery(Owner owner, WebAddress address) {
        String first = address.query().split("&", 2)[0];
        List<Object> parameters = new ArrayList<>(List.of(owner.id(), Database.containing(first)));
        String onHost = withText(owner, address.host(), parameters);
        List<Long> candidates = cards.ids(
                "SELECT c.id FROM hub_card c WHERE c." + Owner.OWNS
                        + " AND c.type = 'site' AND c.url LIKE ? ESCAPE '!' AND " + onHost + " ORDER BY c.id",
                parameters);
        String wanted = withSortedQuery(address);
        return load(owner, candidates)
                .filter(card -> WebAddress.parse(card.link())
                        .map(Bookmarks::withSortedQuery)
                        .filter(wanted::equals)
                        .isPresent())
                .findFirst();
    }

    private String withText(Owner owner, String text, List<Object> parameters) {
        return "c.id IN (" + index.withText(owner, Search.term(text), parameters) + ")";
    }

    private static String withAnyTag(List<TagNames.Stored> tags) {
        return tags.isEmpty()
                ? "FALSE"
                : tags.stream()
                        .map(tag -> Long.toString(tag.id()))
                        .collect(joining(",", "c.id IN (SELECT card_id FROM hub_card_tag WHERE tag_id IN (", "))"));
    }

    private static String withSortedQuery(WebAddress address) {
        String query = Stream.of(address.query().split("&")).sorted().collect(joining("&"));
        return new WebAddress(
                        address.scheme(),
                        address.user(),
                        address.host(),
                        address.port(),
                        address.path(),
                        query,
                        address.fragment())
                .normalised();
    }
}
