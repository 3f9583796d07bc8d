package dev.genkan.factor;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.identity.CurrentUser;
import dev.genkan.problem.Refusal;
import dev.genkan.route.CurrentRequest;
import dev.genkan.signin.AuthError;
import dev.genkan.signin.SecondStep;
import dev.genkan.signin.SignInRefused;
import dev.genkan.signin.SignIns;
import dev.genkan.site.Cookies;
import dev.genkan.site.LocalPaths;
import dev.genkan.storage.Database;
import dev.genkan.ticket.Tickets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.json.JsonMapper;

/** Keeps a half-done sign-in as a ticket in the browser's cookie, and finishes it once a factor is shown. */
@Internal
public final class SecondSteps implements SecondStep {
    static final String PAGE = "/auth/second-step";

    private static final String PURPOSE = "second-step";
    private static final String COOKIE = "genkan-second-step";
    private static final Duration LIFE = Duration.ofMinutes(10);

    private final Database database;
    private final Enrolments enrolments;
    private final RecoveryCodes recoveryCodes;
    private final Accounts accounts;
    private final SignIns signIns;
    private final Tickets tickets;
    private final Cookies cookies;
    private final ApplicationEventPublisher events;

    /** A finished sign-in, and where it was headed. */
    public record Finished(CurrentUser user, String callbackUrl) {}

    private record Held(String userId, long epoch, String provider, boolean remembered, String callbackUrl) {}

    SecondSteps(
            Database database,
            Enrolments enrolments,
            RecoveryCodes recoveryCodes,
            Accounts accounts,
            SignIns signIns,
            Tickets tickets,
            Cookies cookies,
            ApplicationEventPublisher events) {
        this.database = database;
        this.enrolments = enrolments;
        this.recoveryCodes = recoveryCodes;
        this.accounts = accounts;
        this.signIns = signIns;
        this.tickets = tickets;
        this.cookies = cookies;
        this.events = events;
    }

    @Override
    public void holdIfEnrolled(Login login, String provider, boolean remembered, String callbackUrl) {
        String userId = login.account().id();
        if (!isEnrolled(userId)) {
            return;
        }
        var held = new Held(userId, login.epoch(), provider, remembered, LocalPaths.orElse(callbackUrl, "/"));
        String token = tickets.issue(PURPOSE, userId, JsonMapper.shared().writeValueAsString(held), LIFE);
        Cookies.send(CurrentRequest.response(), cookies.create(CurrentRequest.get(), cookieName(), token));
        throw Refusal.of(HttpStatus.UNAUTHORIZED, "SECOND_FACTOR_REQUIRED")
                .with("methods", methods(userId))
                .leadingTo(PAGE);
    }

    @Override
    public boolean isEnrolled(String userId) {
        return enrolments.any(userId);
    }

    /** Whose sign-in waits in this browser. */
    public Account waiting() {
        return accounts.get(held().orElseThrow(SecondSteps::expired).userId());
    }

    /**
     * Starts the session if the proof holds. The proof runs in the transaction that spends the ticket: a code is not
     * lost to a sign-in that fails, and what a wrong one has counted is kept.
     */
    public Finished finish(Predicate<Account> proof, AuthError ifWrong) {
        Held held = held().orElseThrow(SecondSteps::expired);
        Login now = accounts.login(held.userId()).orElseThrow(SecondSteps::expired);
        boolean proven = database.write(() -> {
            boolean right = proof.test(now.account());
            if (right && tickets.spend(PURPOSE, token()).isEmpty()) {
                throw expired();
            }
            return right;
        });
        if (!proven) {
            events.publishEvent(new SignInRefused(now.account(), ifWrong));
            throw Refusal.of(HttpStatus.UNAUTHORIZED, ifWrong.name());
        }
        cookies.clear(CurrentRequest.get(), CurrentRequest.response(), cookieName());
        // The epoch of the first step, so that a password change in between ends this sign-in too.
        var then = new Login(now.account(), now.passwordHash(), held.epoch(), now.lastAddress());
        return new Finished(signIns.admitVerified(then, held.provider(), held.remembered()), held.callbackUrl());
    }

    boolean isWaiting() {
        return held().isPresent();
    }

    List<String> methods(String userId) {
        List<String> methods = new ArrayList<>(enrolments.methods(userId));
        if (recoveryCodes.left(userId) > 0) {
            methods.add("recoveryCode");
        }
        return methods;
    }

    private Optional<Held> held() {
        return tickets.peek(PURPOSE, token())
                .map(ticket -> JsonMapper.shared().readValue(ticket.payload(), Held.class))
                .filter(held -> isEnrolled(held.userId()));
    }

    private String token() {
        return requireNonNullElse(Cookies.read(CurrentRequest.get(), cookieName()), "");
    }

    private String cookieName() {
        return cookies.prefixed(CurrentRequest.get(), COOKIE);
    }

    private static Refusal expired() {
        return Refusal.of(HttpStatus.UNAUTHORIZED, "SECOND_STEP_EXPIRED");
    }
}
