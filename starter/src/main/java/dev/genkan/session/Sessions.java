package dev.genkan.session;

import dev.genkan.Internal;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.guard.Guards;
import dev.genkan.identity.Credential;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.identity.SessionCache;
import dev.genkan.problem.Refusal;
import dev.genkan.route.CurrentRequest;
import dev.genkan.site.Cookies;
import dev.genkan.storage.Database;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;

/** Starts, verifies, renews and ends sessions. */
@Internal
public final class Sessions {
    private final Database database;
    private final SessionRows rows;
    private final SessionTokens tokens;
    private final SessionCookies cookies;
    private final SessionCache cache;
    private final CurrentUsers users;
    private final SessionBackend backend;
    private final Accounts accounts;
    private final SessionProperties properties;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Sessions(
            Database database,
            SessionRows rows,
            SessionTokens tokens,
            SessionCookies cookies,
            SessionCache cache,
            CurrentUsers users,
            SessionBackend backend,
            Accounts accounts,
            SessionProperties properties,
            ApplicationEventPublisher events,
            Clock clock) {
        this.database = database;
        this.rows = rows;
        this.tokens = tokens;
        this.cookies = cookies;
        this.cache = cache;
        this.users = users;
        this.backend = backend;
        this.accounts = accounts;
        this.properties = properties;
        this.events = events;
        this.clock = clock;
    }

    /** Signs the current request's browser in, ending the session that it had. The caller has checked who it is. */
    public CurrentUser start(Login login, String provider, boolean remembered) {
        CurrentUser user = open(login, provider, remembered);
        events.publishEvent(new SignedIn(user));
        return user;
    }

    private CurrentUser open(Login login, String provider, boolean remembered) {
        String id = database.write(() -> {
            GenkanAuthentication.current()
                    .ifPresent(
                            before -> end(before.getName(), before.credential().id()));
            String opened = rows.insert(login, provider, remembered, CurrentRequest.get());
            backend.opened(login.account().id(), opened, provider);
            return opened;
        });
        String token = newToken(login.account().id(), id);
        GenkanAuthentication started = verify(token);
        if (started == null) {
            // The password was changed or the account barred since the caller looked.
            throw Refusal.of(HttpStatus.UNAUTHORIZED, "GENERIC_ERROR");
        }
        cookies.send(token, started.credential(), CurrentRequest.get(), CurrentRequest.response());

        return started.getPrincipal();
    }

    /**
     * Makes a change in the current session's name, unless that has ended since the request came in. It is for adding a
     * credential: a request under way must not leave one behind in an account that has just been taken from its sender.
     */
    public <T> T whileLive(Supplier<T> change) {
        GenkanAuthentication asking = GenkanAuthentication.current().orElseThrow();
        return database.write(() -> {
            accounts.lock(asking.getName());
            if (rows.find(asking.getName(), asking.credential().id()).isEmpty()) {
                throw Guards.signInRequired(false);
            }
            return change.get();
        });
    }

    /** The same for a change without a result. */
    public void whileLive(Runnable change) {
        whileLive(() -> {
            change.run();
            return true;
        });
    }

    /** Gives the current browser a new session after a change that ended all of its user's. */
    public void restart() {
        GenkanAuthentication before = GenkanAuthentication.current().orElseThrow();
        open(
                accounts.login(before.getName()).orElseThrow(),
                before.getPrincipal().provider(),
                before.credential().remembered());
    }

    /** The user of a live session's token. Usually this costs no query. */
    public @Nullable GenkanAuthentication verify(String token) {
        GenkanAuthentication found =
                cache.get(token, () -> tokens.read(token).flatMap(this::load).orElse(null));
        // The cache knows API tokens too, and one of those in a cookie must not pass for a session.
        if (found == null || found.credential().isApiToken()) {
            return null;
        }
        rows.touch(found.credential().id());
        return found;
    }

    /** The user of the session cookie. Renews an old token and restores a lost CSRF cookie. */
    public @Nullable GenkanAuthentication resume(HttpServletRequest request, HttpServletResponse response) {
        String token = cookies.token(request);
        GenkanAuthentication found = token == null ? null : verify(token);
        if (found == null) {
            return null;
        }
        Credential session = found.credential();
        if (!clock.instant().isBefore(session.issuedAt().plus(properties.renewAfter()))) {
            renew(found, request, response);
        } else if (Cookies.read(request, SessionCookies.CSRF) == null) {
            cookies.sendCsrf(session, request, response);
        }
        return found;
    }

    /** Ends the current session, or all of its user's, and clears the cookies. */
    public void signOut(boolean askedForEverywhere) {
        CurrentUser user = Guards.requireSession();
        boolean everywhere = askedForEverywhere || properties.signOutEverywhere();
        if (everywhere) {
            accounts.endSessions(user.id());
        } else {
            end(
                    user.id(),
                    GenkanAuthentication.current().orElseThrow().credential().id());
        }
        forget();
        backend.signedOut(
                user.id(),
                GenkanAuthentication.current().orElseThrow().credential().id(),
                everywhere);
        events.publishEvent(new SignedOut(user, everywhere));
    }

    /** The live sessions of the signed-in user, the last used first. */
    public List<Device> devices() {
        GenkanAuthentication asking = GenkanAuthentication.current().orElseThrow();
        return rows.of(asking.getName()).stream()
                .map(row -> new Device(
                        row.id(),
                        Device.nameOf(row.userAgent()),
                        row.address(),
                        row.provider(),
                        row.id().equals(asking.credential().id()),
                        row.createdAt(),
                        row.lastUsedAt()))
                .toList();
    }

    /** Clears the current browser's cookies. */
    public void forget() {
        cookies.clear(CurrentRequest.get(), CurrentRequest.response());
    }

    /** Ends one of a user's sessions; false if they have no such session. */
    public boolean end(String userId, String sessionId) {
        return database.write(() -> {
            boolean ended = rows.delete(userId, sessionId);
            if (ended) {
                cache.invalidateCredential(sessionId);
            }
            return ended;
        });
    }

    /** Renews on request, at the back end too. */
    void refresh(GenkanAuthentication session, HttpServletRequest request, HttpServletResponse response) {
        if (!backend.refresh(session.credential().id(), session.getPrincipal().provider())) {
            end(session.getName(), session.credential().id());
            forget();
            throw Refusal.of(HttpStatus.UNAUTHORIZED, "SESSION_REFRESH_FAILED");
        }
        renew(session, request, response);
    }

    private boolean isUpheld(String userId, SessionRows.Row row) {
        boolean upheld = backend.upholds(row.id(), row.provider());
        if (!upheld) {
            end(userId, row.id());
        }
        return upheld;
    }

    private void renew(GenkanAuthentication session, HttpServletRequest request, HttpServletResponse response) {
        cookies.send(newToken(session.getName(), session.credential().id()), session.credential(), request, response);
    }

    private String newToken(String userId, String sessionId) {
        Instant now = clock.instant();
        return tokens.write(new SessionTokens.Claims(userId, sessionId, now, now.plus(properties.lifetime())));
    }

    private Optional<SessionCache.Verified> load(SessionTokens.Claims claims) {
        return rows.find(claims.userId(), claims.sessionId())
                .filter(row -> isUpheld(claims.userId(), row))
                .flatMap(row -> users.load(
                        claims.userId(),
                        row.provider(),
                        new Credential(
                                Credential.Kind.SESSION,
                                row.id(),
                                claims.issuedAt(),
                                row.createdAt(),
                                row.remembered()),
                        Collections.min(List.of(claims.expiresAt(), rows.end(row)))));
    }
}
