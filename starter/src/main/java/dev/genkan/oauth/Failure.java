package dev.genkan.oauth;

import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;

/** Why a sign-in or a binding ended on {@code /auth/error}. Its text is {@code oauth.failure.<name>}. */
enum Failure {
    UNKNOWN_PROVIDER,
    INVALID_STATE,
    SESSION_CHANGED,
    ACCESS_DENIED,
    PROVIDER_UNAVAILABLE,
    PROVIDER_ERROR,
    NOT_A_MEMBER,
    EMAIL_IN_USE,
    IDENTITY_TAKEN,
    PROVIDER_ALREADY_LINKED,
    ACCOUNT_UNUSABLE,
    REGISTRATION_CLOSED,
    INVITATION_REQUIRED,
    LINK_EXPIRED,
    RATE_LIMITED,
    UNEXPECTED;

    static Failure named(String code) {
        return Stream.of(values())
                .filter(each -> each.name().equals(code))
                .findFirst()
                .orElse(UNEXPECTED);
    }

    Refusal refusal() {
        return new Refusal(HttpStatus.CONFLICT, name(), explain(Message.of("oauth.anyProvider")));
    }

    Message explain(Message provider) {
        return Message.of("oauth.failure." + name(), provider);
    }
}
