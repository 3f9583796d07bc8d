package dev.genkan.registration;

import dev.genkan.Internal;
import dev.genkan.problem.Refusal;
import dev.genkan.site.Site;
import dev.genkan.ticket.Ticket;
import dev.genkan.ticket.Tickets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;

/** Links with which one person can register, whoever else may. */
@Internal
public final class Invitations {
    private static final String PURPOSE = "invitation";
    private static final Duration LIFE = Duration.ofDays(7);

    private final Tickets tickets;
    private final Admissions admissions;
    private final Site site;
    private final ApplicationEventPublisher events;

    /** One that is still open. Its address, which may be empty, is a note and binds nobody. */
    public record Invitation(String id, String email, Instant expiresAt) {}

    /** Published in the transaction that makes an invitation. */
    public record Issued(String id, String email, String url, Instant expiresAt) {
        @Override
        public String toString() {
            return "invitation";
        }
    }

    Invitations(Tickets tickets, Admissions admissions, Site site, ApplicationEventPublisher events) {
        this.tickets = tickets;
        this.admissions = admissions;
        this.site = site;
        this.events = events;
    }

    public Issued issue(String email) {
        if (admissions.current() == Admission.CLOSED) {
            throw Refusal.of(HttpStatus.CONFLICT, "INVITATIONS_OFF");
        }
        String token = tickets.issue(PURPOSE, null, email, LIFE);
        Ticket ticket = tickets.peek(PURPOSE, token).orElseThrow();
        Issued issued =
                new Issued(ticket.id(), email, site.url("/auth/register?invitation=" + token), ticket.expiresAt());
        events.publishEvent(issued);
        return issued;
    }

    public List<Invitation> pending() {
        return tickets.all(PURPOSE).stream()
                .map(ticket -> new Invitation(ticket.id(), ticket.payload(), ticket.expiresAt()))
                .toList();
    }

    public boolean revoke(String id) {
        return tickets.revoke(PURPOSE, id);
    }

    /** Refuses a visitor who may not make an account. The invitation's token is empty if they have none. */
    public void requireAdmitted(String invitation) {
        Admission admission = admissions.current();
        if (admission == Admission.CLOSED) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "REGISTRATION_CLOSED");
        }
        if (admission == Admission.INVITE && tickets.peek(PURPOSE, invitation).isEmpty()) {
            throw invitation.isEmpty() ? Refusal.of(HttpStatus.FORBIDDEN, "INVITATION_REQUIRED") : Tickets.dead();
        }
    }

    /** The same, and spends the invitation. Call it in the transaction that makes the account. */
    public void admit(String invitation) {
        requireAdmitted(invitation);
        if (tickets.spend(PURPOSE, invitation).isEmpty() && admissions.current() != Admission.OPEN) {
            throw Tickets.dead();
        }
    }
}
