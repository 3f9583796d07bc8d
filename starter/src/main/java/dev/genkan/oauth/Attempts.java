package dev.genkan.oauth;

import dev.genkan.route.CurrentRequest;
import dev.genkan.secret.RandomTokens;
import dev.genkan.secret.Secrets;
import dev.genkan.site.Cookies;
import dev.genkan.ticket.Tickets;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/** Keeps attempts under their {@code state}: in the database, for one use, and for the browser that began them. */
final class Attempts {
    private static final String PURPOSE = "oauth";
    private static final String COOKIE = "genkan-oauth";
    private static final Duration LIFE = Duration.ofMinutes(15);

    private final Tickets tickets;
    private final Secrets secrets;
    private final Cookies cookies;

    Attempts(Tickets tickets, Secrets secrets, Cookies cookies) {
        this.tickets = tickets;
        this.secrets = secrets;
        this.cookies = cookies;
    }

    record Kept(String browser, Attempt attempt) {}

    /** Returns the state. */
    String keep(Attempt attempt) {
        HttpServletRequest request = CurrentRequest.get();
        /* One mark for all of a browser's tabs, so that a second attempt does not spoil the first. */
        String mark = mark(request).orElseGet(RandomTokens::next);
        Cookies.send(
                CurrentRequest.response(),
                cookies.create(request, cookies.prefixed(request, COOKIE), mark).maxAge(LIFE));
        String json = JsonMapper.shared().writeValueAsString(new Kept(mark, attempt));
        return tickets.issue(PURPOSE, null, secrets.encrypt(PURPOSE, json), LIFE);
    }

    Optional<Attempt> spend(String state) {
        String mark = mark(CurrentRequest.get()).orElse(null);
        return tickets.spend(PURPOSE, state)
                .flatMap(ticket -> secrets.decrypt(PURPOSE, ticket.payload()))
                .map(json -> JsonMapper.shared().readValue(json, Kept.class))
                .filter(kept -> Secrets.same(kept.browser(), mark))
                .map(Kept::attempt);
    }

    private Optional<String> mark(HttpServletRequest request) {
        return Optional.ofNullable(Cookies.read(request, cookies.prefixed(request, COOKIE)))
                .filter(mark -> mark.matches("\\p{XDigit}{64}"));
    }
}
