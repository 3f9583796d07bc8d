package dev.genkan.hub.linkcheck;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Owner;
import dev.genkan.ratelimit.RateLimit;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RateLimit("onlineCheck")
class LinkCheckApi {
    private final Cards cards;
    private final LinkChecks checks;
    private final Rounds rounds;

    LinkCheckApi(Cards cards, LinkChecks checks, Rounds rounds) {
        this.cards = cards;
        this.checks = checks;
        this.rounds = rounds;
    }

    @PostMapping("/api/cards/{id}/check")
    Card checkOne(Owner owner, @PathVariable long id) {
        checks.checkNow(owner, cards.get(owner, id));
        return cards.get(owner, id);
    }

    @PostMapping("/api/cards/check")
    @ResponseStatus(HttpStatus.ACCEPTED)
    void checkAll(Owner owner) {
        rounds.start(owner);
    }
}
