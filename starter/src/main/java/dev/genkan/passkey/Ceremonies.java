package dev.genkan.passkey;

import dev.genkan.identity.CurrentUser;
import dev.genkan.problem.Refusal;
import dev.genkan.site.Site;
import dev.genkan.ticket.Ticket;
import dev.genkan.ticket.Tickets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.webauthn.api.AuthenticatorAssertionResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorAttestationResponse;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.CredentialRecord;

/** Asks a browser and checks its answer. A challenge is a ticket's token, so any node can take the answer, once. */
final class Ceremonies {
    private static final String CREATING = "passkey-creation";
    private static final String SIGNING = "passkey-use";

    private final Passkeys passkeys;
    private final Origins origins;
    private final Tickets tickets;
    private final Site site;

    Ceremonies(Passkeys passkeys, Origins origins, Tickets tickets, Site site) {
        this.passkeys = passkeys;
        this.origins = origins;
        this.tickets = tickets;
        this.site = site;
    }

    Map<String, Object> askToCreate(CurrentUser user) {
        passkeys.requireRoom(user.id());
        return WebAuthnJson.write(
                party().creationOptions(user, issue(CREATING, user.id()), passkeys.credentialsOf(user.id())));
    }

    CredentialRecord created(CurrentUser user, Object sent, String name) {
        RelyingParty party = party();
        var answer = WebAuthnJson.read(sent, AuthenticatorAttestationResponse.class);
        return spend(CREATING, answer, user.id())
                .flatMap(ticket -> party.register(user, answer, name))
                .orElseThrow(() -> Refusal.of(HttpStatus.BAD_REQUEST, "PASSKEY_REJECTED"));
    }

    /** For a passkey of this user, or of anybody. */
    Map<String, Object> askToSign(@Nullable String userId) {
        List<CredentialRecord> allowed = userId == null ? List.of() : passkeys.credentialsOf(userId);
        return WebAuthnJson.write(party().requestOptions(issue(SIGNING, userId), allowed));
    }

    /** The id of the user whose passkey answered a challenge that was asked for the same {@code userId}. */
    Optional<String> signer(Object sent, @Nullable String userId) {
        RelyingParty party = party();
        var answer = WebAuthnJson.read(sent, AuthenticatorAssertionResponse.class);
        return spend(SIGNING, answer, userId)
                .flatMap(ticket -> passkeys.credential(answer.credential().getRawId()))
                .filter(stored -> userId == null || userId.equals(Passkeys.owner(stored)))
                .flatMap(stored -> party.authenticate(stored, answer))
                .filter(passkeys::noteUse)
                .map(Passkeys::owner);
    }

    private RelyingParty party() {
        return new RelyingParty(origins.require(), site.name());
    }

    private Bytes issue(String purpose, @Nullable String userId) {
        return new Bytes(HexFormat.of().parseHex(tickets.issue(purpose, userId, "", RelyingParty.PATIENCE)));
    }

    private Optional<Ticket> spend(String purpose, DeviceAnswer<?> answer, @Nullable String userId) {
        return tickets.spend(
                        purpose, HexFormat.of().formatHex(answer.challenge().getBytes()))
                .filter(ticket -> Objects.equals(userId, ticket.userId()));
    }
}
