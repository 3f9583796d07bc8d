package dev.genkan.passkey;

import static java.util.Objects.requireNonNull;

import dev.genkan.identity.CurrentUser;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.web.webauthn.api.AttestationConveyancePreference;
import org.springframework.security.web.webauthn.api.AuthenticatorAssertionResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorAttestationResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorSelectionCriteria;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.CredentialRecord;
import org.springframework.security.web.webauthn.api.ImmutablePublicKeyCredentialUserEntity;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialCreationOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialDescriptor;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialParameters;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRequestOptions;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialRpEntity;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialUserEntity;
import org.springframework.security.web.webauthn.api.ResidentKeyRequirement;
import org.springframework.security.web.webauthn.api.UserVerificationRequirement;
import org.springframework.security.web.webauthn.management.ImmutableRelyingPartyRegistrationRequest;
import org.springframework.security.web.webauthn.management.MapPublicKeyCredentialUserEntityRepository;
import org.springframework.security.web.webauthn.management.MapUserCredentialRepository;
import org.springframework.security.web.webauthn.management.PublicKeyCredentialUserEntityRepository;
import org.springframework.security.web.webauthn.management.RelyingPartyAuthenticationRequest;
import org.springframework.security.web.webauthn.management.RelyingPartyPublicKey;
import org.springframework.security.web.webauthn.management.UserCredentialRepository;
import org.springframework.security.web.webauthn.management.WebAuthnRelyingPartyOperations;
import org.springframework.security.web.webauthn.management.Webauthn4JRelyingPartyOperations;

/**
 * Spring Security's WebAuthn for one request. It is given only the passkey in question and stores nothing, so whatever
 * it throws is about the browser's answer. The user must always be verified, which makes a passkey two factors.
 */
final class RelyingParty {
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Logger LOG = LoggerFactory.getLogger(RelyingParty.class);

    private final String origin;
    private final PublicKeyCredentialRpEntity site;
    private final PublicKeyCredentialUserEntityRepository users = new MapPublicKeyCredentialUserEntityRepository();
    private final UserCredentialRepository credentials = new MapUserCredentialRepository();

    RelyingParty(Origins.Origin origin, String siteName) {
        this.origin = origin.toString();
        this.site = PublicKeyCredentialRpEntity.builder()
                .id(origin.host())
                .name(siteName)
                .build();
    }

    PublicKeyCredentialCreationOptions creationOptions(
            CurrentUser user, Bytes challenge, List<CredentialRecord> known) {
        return PublicKeyCredentialCreationOptions.builder()
                .rp(site)
                .user(entity(Passkeys.handle(user.id()), user.username(), user.displayName()))
                .challenge(challenge)
                .timeout(PATIENCE)
                .pubKeyCredParams(
                        PublicKeyCredentialParameters.ES256,
                        PublicKeyCredentialParameters.EdDSA,
                        PublicKeyCredentialParameters.RS256)
                .authenticatorSelection(AuthenticatorSelectionCriteria.builder()
                        .residentKey(ResidentKeyRequirement.REQUIRED)
                        .userVerification(UserVerificationRequirement.REQUIRED)
                        .build())
                .attestation(AttestationConveyancePreference.NONE)
                .excludeCredentials(descriptors(known))
                .build();
    }

    /** With none allowed, the browser offers every passkey that it has for the site. */
    PublicKeyCredentialRequestOptions requestOptions(Bytes challenge, List<CredentialRecord> allowed) {
        return PublicKeyCredentialRequestOptions.builder()
                .rpId(site.getId())
                .challenge(challenge)
                .timeout(PATIENCE)
                .userVerification(UserVerificationRequirement.REQUIRED)
                .allowCredentials(descriptors(allowed))
                .build();
    }

    Optional<CredentialRecord> register(
            CurrentUser user, DeviceAnswer<AuthenticatorAttestationResponse> answer, String name) {
        return attempt(() -> operations()
                .registerCredential(new ImmutableRelyingPartyRegistrationRequest(
                        creationOptions(user, answer.challenge(), List.of()),
                        new RelyingPartyPublicKey(answer.credential(), name))));
    }

    /** The stored passkey with its new counter, if the answer is its own. */
    Optional<CredentialRecord> authenticate(
            CredentialRecord stored, DeviceAnswer<AuthenticatorAssertionResponse> answer) {
        // Spring leaves this check of the standard out.
        Bytes handle = answer.credential().getResponse().getUserHandle();
        if (handle != null && handle.getBytes().length > 0 && !handle.equals(stored.getUserEntityUserId())) {
            return Optional.empty();
        }
        credentials.save(stored);
        users.save(entity(stored.getUserEntityUserId(), Passkeys.owner(stored), ""));
        return attempt(() -> {
            operations()
                    .authenticate(new RelyingPartyAuthenticationRequest(
                            requestOptions(answer.challenge(), List.of()), answer.credential()));
            return requireNonNull(credentials.findByCredentialId(stored.getCredentialId()));
        });
    }

    private WebAuthnRelyingPartyOperations operations() {
        return new Webauthn4JRelyingPartyOperations(users, credentials, site, Set.of(origin));
    }

    private static Optional<CredentialRecord> attempt(Supplier<CredentialRecord> verification) {
        try {
            return Optional.of(verification.get());
        } catch (RuntimeException refused) {
            // Only the kind: the message repeats what the client sent.
            LOG.debug("A passkey was refused: {}", refused.getClass().getSimpleName());
            return Optional.empty();
        }
    }

    private static PublicKeyCredentialUserEntity entity(Bytes handle, String name, String displayName) {
        return ImmutablePublicKeyCredentialUserEntity.builder()
                .id(handle)
                .name(name)
                .displayName(displayName)
                .build();
    }

    private static List<PublicKeyCredentialDescriptor> descriptors(List<CredentialRecord> credentials) {
        return credentials.stream()
                .map(credential -> PublicKeyCredentialDescriptor.builder()
                        .id(credential.getCredentialId())
                        .transports(credential.getTransports())
                        .build())
                .toList();
    }
}
