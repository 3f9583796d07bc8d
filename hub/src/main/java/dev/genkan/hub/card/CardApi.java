package dev.genkan.hub.card;

import dev.genkan.hub.collection.Move;
import dev.genkan.hub.collection.Owner;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import jakarta.validation.Valid;
import java.util.Map;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/cards")
class CardApi {
    private final Cards cards;
    private final CardLists lists;
    private final CardEdits edits;
    private final BulkEdits bulk;

    CardApi(Cards cards, CardLists lists, CardEdits edits, BulkEdits bulk) {
        this.cards = cards;
        this.lists = lists;
        this.edits = edits;
        this.bulk = bulk;
    }

    @GetMapping
    Listing<Card> list(Owner owner, @ParameterObject CardFilter filter, Paging paging) {
        CardLists.Slice slice = lists.list(owner, filter, paging.offset(), paging.limit());
        return paging.of(slice.cards(), slice.total());
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Card create(Owner owner, @Valid @RequestBody CardValues values) {
        return edits.create(owner, values.draft()).value();
    }

    @GetMapping("/{id}")
    Card get(Owner owner, @PathVariable long id) {
        return cards.get(owner, id);
    }

    @PatchMapping("/{id}")
    Card update(Owner owner, @PathVariable long id, @Valid @RequestBody CardValues values) {
        return edits.update(owner, id, values.draft()).value();
    }

    @PostMapping("/{id}/move")
    Card move(Owner owner, @PathVariable long id, @Valid @RequestBody Move move) {
        return edits.move(owner, id, move).value();
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Owner owner, @PathVariable long id) {
        edits.delete(owner, id);
    }

    @PostMapping("/bulk")
    Map<String, Integer> changeMany(Owner owner, @Valid @RequestBody BulkEdits.Request request) {
        return Map.of("cards", bulk.apply(owner, request).value());
    }
}
