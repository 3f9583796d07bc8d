package dev.genkan.oauth;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.SecurityChanged;
import dev.genkan.account.WaysIn;
import dev.genkan.audit.AuditLog;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.session.Sessions;
import dev.genkan.storage.Database;
import java.util.List;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;

/** The accounts that users have at providers. It checks nobody's rights: that is for the caller. */
public final class Identities {
    private final Database database;
    private final IdentityRows rows;
    private final Providers providers;
    private final Accounts accounts;
    private final Sessions sessions;
    private final WaysIn waysIn;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    Identities(
            Database database,
            IdentityRows rows,
            Providers providers,
            Accounts accounts,
            Sessions sessions,
            WaysIn waysIn,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.database = database;
        this.rows = rows;
        this.providers = providers;
        this.accounts = accounts;
        this.sessions = sessions;
        this.waysIn = waysIn;
        this.audit = audit;
        this.events = events;
    }

    /** A user's identities, one for each provider. */
    public List<Identity> of(String userId) {
        return rows.of(userId);
    }

    /**
     * Lets a subject that another system knew open this account. It joins the open transaction and announces nothing,
     * and the provider need not be set up yet.
     *
     * @param subject GitHub's numeric id, WeChat's {@code openid}, WeCom's member id, Feishu's {@code open_id} or
     *     {@code union_id}, DingTalk's {@code openId} or {@code unionId}, Microsoft's {@code <tid>:<oid>}, or else the
     *     provider's {@code sub} or {@code id}
     * @throws Refusal 409 if another user has it, 404 if there is no such user
     */
    public void attach(String userId, String provider, String subject) {
        if (subject.isBlank()) {
            throw Refusal.invalid("subject", "validation.required");
        }
        Optional<ConfiguredProvider> known = providers.find(provider);
        String realm = known.filter(ConfiguredProvider::enabled)
                .map(ConfiguredProvider::realm)
                .orElse("");
        database.write(() -> claim(
                accounts.get(userId).id(),
                known.map(ConfiguredProvider::id).orElse(provider),
                realm,
                new RemoteUser(List.of(subject), "", "", "", false)));
    }

    /**
     * Takes the user's identity at this provider away.
     *
     * @throws Refusal 409 if they could then not sign in at all, 404 if they have none there
     */
    public void unbind(String userId, String provider) {
        String id = providers.find(provider).map(ConfiguredProvider::id).orElse(provider);
        waysIn.keepingOne(userId, () -> {
            if (!rows.delete(userId, id)) {
                throw Refusal.notFound();
            }
            announce(userId, id, false);
        });
    }

    void bind(String userId, ConfiguredProvider provider, RemoteUser remote) {
        sessions.whileLive(() -> {
            List<String> owners = rows.owners(provider.id(), provider.realm(), remote.subjects());
            if (owners.isEmpty() && rows.hasUsable(userId, provider.id())) {
                throw Failure.PROVIDER_ALREADY_LINKED.refusal();
            }
            claim(userId, provider.id(), provider.realm(), remote);
            if (owners.isEmpty()) {
                announce(userId, provider.id(), true);
            }
        });
    }

    /** Call it in a transaction. It stores first and asks then, so that the primary key decides a race. */
    void claim(String userId, String provider, String realm, RemoteUser remote) {
        rows.store(userId, provider, realm, remote);
        if (!rows.owners(provider, realm, remote.subjects()).equals(List.of(userId))) {
            throw Failure.IDENTITY_TAKEN.refusal();
        }
    }

    boolean isOnlyWayIn(String userId, String provider) {
        return waysIn.count(userId) <= (rows.hasUsable(userId, provider) ? 1 : 0);
    }

    private void announce(String userId, String provider, boolean bound) {
        Account account = accounts.get(userId);
        String action = bound ? "identity.bound" : "identity.unbound";
        String name = providers.find(provider).map(ConfiguredProvider::name).orElse(provider);
        audit.account(action, account.username(), provider);
        events.publishEvent(new IdentityChanged(account, provider, bound));
        events.publishEvent(new SecurityChanged(account, Message.of("security." + action, name)));
    }
}
