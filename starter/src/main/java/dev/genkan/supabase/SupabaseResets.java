package dev.genkan.supabase;

import dev.genkan.account.Account;
import dev.genkan.account.AccountPasswords;
import dev.genkan.account.Accounts;
import dev.genkan.problem.Refusal;
import dev.genkan.recovery.ResetBackend;
import dev.genkan.signin.SignIns;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.ticket.Tickets;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Supabase's own recovery: it mails the link, which comes back here with a token that may set the password. */
final class SupabaseResets implements ResetBackend {
    static final String PAGE = "/auth/supabase/reset";
    private static final Logger LOG = LoggerFactory.getLogger(SupabaseResets.class);
    private static final Duration LIFE = Duration.ofHours(1);

    private final Project project;
    private final SupabaseApi api;
    private final AccessTokens tokens;
    private final Links links;
    private final Database database;
    private final Accounts accounts;
    private final AccountPasswords accountPasswords;
    private final SignIns signIns;
    private final Site site;
    private final Clock clock;

    SupabaseResets(
            Project project,
            SupabaseApi api,
            AccessTokens tokens,
            Links links,
            Database database,
            Accounts accounts,
            AccountPasswords accountPasswords,
            SignIns signIns,
            Site site,
            Clock clock) {
        this.project = project;
        this.api = api;
        this.tokens = tokens;
        this.links = links;
        this.database = database;
        this.accounts = accounts;
        this.accountPasswords = accountPasswords;
        this.signIns = signIns;
        this.site = site;
        this.clock = clock;
    }

    @Override
    public boolean enabled() {
        return project.enabled();
    }

    @Override
    public boolean handles(@Nullable Account account) {
        if (!enabled() || account == null) {
            return enabled();
        }
        Links.Link link = links.ofUser(account.id()).orElse(null);
        if (link == null) {
            return !accountPasswords.mayUse(account.id());
        }
        // Connected to a user with another address, the account may be a squatter's, and only Genkan's link frees it.
        return link.email().equalsIgnoreCase(account.email())
                || !signIns.isClaimable(account)
                || project.backend() == AuthBackend.SUPABASE;
    }

    @Override
    public void mailLink(String address) {
        try {
            api.mailResetLink(address, site.url(PAGE));
        } catch (Denial | Refusal e) {
            LOG.warn("Supabase sent no reset link: {}", e.getMessage());
        }
    }

    /** It signs nobody in, so that a second factor still has to be given. */
    void redeem(String token, String password) {
        AccessTokens.Token read = tokens.read(token).orElseThrow(Tickets::dead);
        if (!read.cameByLink() || clock.instant().isAfter(read.signedInAt().plus(LIFE))) {
            throw Tickets.dead();
        }
        SupabaseUser user = holder(token);
        Members.requireNoFactor(user);
        try {
            api.resetPassword(token, password);
        } catch (Denial denial) {
            throw denial.refusal("password");
        }
        links.ofSubject(user.subject()).ifPresent(link -> database.write(() -> shutOthersOut(link.userId(), user)));
        api.discard(token);
    }

    /** Supabase checks the token, and so the claims that were read from it. */
    private SupabaseUser holder(String token) {
        try {
            return api.user(token);
        } catch (Denial denial) {
            throw Tickets.dead();
        }
    }

    private void shutOthersOut(String userId, SupabaseUser user) {
        accounts.lock(userId);
        Account account = accounts.get(userId);
        String email = account.email();
        if (email != null && email.equalsIgnoreCase(user.email()) && signIns.isClaimable(account)) {
            accounts.claim(userId);
            links.add(userId, user);
            // The token does not say whether its code went to this address or to a phone.
            accounts.setEmail(userId, email, false);
        }
        if (links.ofSubject(user.subject()).isPresent()) {
            accounts.handOverPassword(userId);
        }
    }
}
