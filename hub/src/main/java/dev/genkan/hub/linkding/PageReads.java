package dev.genkan.hub.linkding;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.preview.Completion;
import dev.genkan.hub.preview.Previews;
import dev.genkan.outbound.FetchFailure;
import dev.genkan.outbound.OutboundClient;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.secret.RandomTokens;
import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Component;

/** Reads the pages that clients ask about. Over the limit a page counts as unreadable, and the request goes on. */
@Component
class PageReads {
    static final Previews.Preview NOTHING = new Previews.Preview("", "", List.of());

    private static final String RATE_LIMIT = "linkding-pages";

    private final Previews previews;
    private final Completion completion;
    private final OutboundClient client;
    private final RateLimits limits;

    // By user, so that how fast an answer comes says nothing of what others look at.
    private final Cache<String, Previews.Preview> recent = Caffeine.newBuilder()
            .maximumSize(1_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    PageReads(Previews previews, Completion completion, OutboundClient client, RateLimits limits) {
        this.previews = previews;
        this.completion = completion;
        this.client = client;
        this.limits = limits;
    }

    Previews.Preview read(Owner owner, String url, boolean afresh) {
        String key = RandomTokens.digest(owner.actor() + " " + url);
        Previews.Preview known = afresh ? null : recent.getIfPresent(key);
        if (known != null) {
            return known;
        }
        if (WebAddress.parse(url).isEmpty() || !mayRead()) {
            return NOTHING;
        }
        try {
            Previews.Preview page = previews.read(url);
            recent.put(key, new Previews.Preview(page.title(), page.description(), List.of()));
            return page;
        } catch (FetchFailure unreadable) {
            return NOTHING;
        }
    }

    void addIcon(Owner owner, Card card) {
        if (mayRead()) {
            completion.addIconSoon(owner, card);
        }
    }

    private boolean mayRead() {
        try {
            limits.check(RATE_LIMIT);
            return client.enabled();
        } catch (Refusal overTheLimit) {
            return false;
        }
    }
}
