package dev.genkan.totp;

import dev.genkan.factor.FactorChanges;
import dev.genkan.identity.CurrentUser;
import dev.genkan.problem.Refusal;
import dev.genkan.site.Site;
import dev.genkan.ticket.Tickets;
import java.time.Clock;
import java.time.Duration;
import org.springframework.http.HttpStatus;

/** Sets an app up. Its seed waits in a ticket, and counts only once the app has shown a right code. */
final class TotpSetups {
    private static final String PURPOSE = "totp-setup";
    private static final Duration LIFE = Duration.ofMinutes(30);

    private final Totps totps;
    private final FactorChanges changes;
    private final Tickets tickets;
    private final Site site;
    private final Clock clock;

    record TotpSetup(String token, String secret, String uri, String qrCode) {
        @Override
        public String toString() {
            return "authenticator set-up";
        }
    }

    TotpSetups(Totps totps, FactorChanges changes, Tickets tickets, Site site, Clock clock) {
        this.totps = totps;
        this.changes = changes;
        this.tickets = tickets;
        this.site = site;
        this.clock = clock;
    }

    TotpSetup begin(CurrentUser user) {
        changes.requireMayAdd(user);
        tickets.revokeAll(PURPOSE, user.id());
        return resume(user, tickets.issue(PURPOSE, user.id(), totps.encrypt(Seed.random()), LIFE));
    }

    TotpSetup resume(CurrentUser user, String token) {
        Seed seed = seed(user, token);
        String uri = seed.uri(site.name(), user.username());
        return new TotpSetup(token, seed.base32(), uri, QrCode.dataUrl(uri));
    }

    FactorChanges.NewCodes finish(CurrentUser user, String token, String code) {
        Seed seed = seed(user, token);
        long step = seed.stepOf(Seed.parseCode(code).orElseThrow(TotpSetups::wrongCode), clock.instant())
                .orElseThrow(TotpSetups::wrongCode);
        return changes.add(user, "totp.added", "", () -> {
            if (tickets.spend(PURPOSE, token).isEmpty()) {
                throw expired();
            }
            totps.replace(user.id(), seed, step);
        });
    }

    private Seed seed(CurrentUser user, String token) {
        return tickets.peek(PURPOSE, token)
                .filter(ticket -> user.id().equals(ticket.userId()))
                .flatMap(ticket -> totps.decrypt(ticket.payload()))
                .orElseThrow(TotpSetups::expired);
    }

    private static Refusal wrongCode() {
        return Refusal.invalid("code", "totp.wrongCode");
    }

    private static Refusal expired() {
        return Refusal.of(HttpStatus.BAD_REQUEST, "TOTP_SETUP_EXPIRED");
    }
}
