package dev.genkan.audit;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.genkan.account.AccountChanged;
import dev.genkan.account.AccountClaimed;
import dev.genkan.account.AccountCreated;
import dev.genkan.account.AccountDeleted;
import dev.genkan.failure.RequestRefused;
import dev.genkan.identity.CurrentUser;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.CurrentRequest;
import dev.genkan.session.SignedIn;
import dev.genkan.session.SignedOut;
import dev.genkan.signin.AuthError;
import dev.genkan.signin.SignInRefused;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Puts the starter's events into the log. */
final class AuditedEvents {

    private static final Logger LOG = LoggerFactory.getLogger(AuditedEvents.class);
    private static final int REPEATS_A_MINUTE = 10;

    private final AuditLog log;
    private final LoadingCache<String, AtomicInteger> repeats = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build(key -> new AtomicInteger());

    AuditedEvents(AuditLog log) {
        this.log = log;
    }

    @EventListener
    void signedIn(SignedIn event) {
        log.add("signIn", "signedIn", event.user(), "", event.user().provider());
    }

    @EventListener
    void signedOut(SignedOut event) {
        log.add("signIn", event.everywhere() ? "signedOutEverywhere" : "signedOut", event.user(), "", "");
    }

    @EventListener
    void signInRefused(SignInRefused event) {
        String account = event.account() == null ? "" : event.account().username();
        if (event.cause() != AuthError.RATE_LIMITED || !isFlood(event.cause().name())) {
            log.add("refusal", "signInRefused", null, account, event.cause().name());
        }
    }

    @EventListener
    void requestRefused(RequestRefused event) {
        CurrentUser user = CurrentUser.find().orElse(null);
        try {
            if (!isFlood(event.code() + (user == null ? "" : user.id()))) {
                log.add("refusal", "requestRefused", user, event.request(), event.code());
            }
        } catch (DataAccessException | TransactionException e) {
            // The client must still get its refusal.
            LOG.warn("A refusal could not be written to the audit log: {}", e.getMessage());
        }
    }

    @EventListener
    void created(AccountCreated event) {
        log.account("account.created", event.account().username(), "");
    }

    @EventListener
    void changed(AccountChanged event) {
        switch (event.change()) {
            case USERNAME -> log.account("account.renamed", event.account().username(), "");
            case EMAIL -> log.account("account.email", event.account().username(), "");
            case PASSWORD -> log.account("account.password", event.account().username(), "");
            default -> {
                // The console notes the rest itself, with what was given or taken.
            }
        }
    }

    @EventListener
    void claimed(AccountClaimed event) {
        log.account("account.claimed", event.account().username(), "");
    }

    @EventListener
    void deleted(AccountDeleted event) {
        log.account("account.deleted", event.account().username(), "");
    }

    /** Refusals that cost a client nothing must not be able to fill the disk. */
    private boolean isFlood(String what) {
        String client = CurrentRequest.find().map(RateLimits::client).orElse("");
        return repeats.get(client + " " + what).incrementAndGet() > REPEATS_A_MINUTE;
    }
}
