package dev.genkan.oauth;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A provider did not say who signed in. The message is for the operator; the visitor gets a general one. */
public final class ProviderFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    /* The members in which providers explain an error. Others may hold tokens. */
    private static final List<String> EXPLAINING = List.of(
            "/error",
            "/error/code",
            "/error/message",
            "/errcode",
            "/code",
            "/reason",
            "/error_description",
            "/errmsg",
            "/msg",
            "/message",
            "/detail",
            "/errors/0/detail");

    private final Failure failure;
    private final int status;

    ProviderFailure(Failure failure, int status, String message) {
        super(message, null, false, false);
        this.failure = failure;
        this.status = status;
    }

    /** For an answer that is wrong or incomplete. The message is logged, so it must hold no secret. */
    public static ProviderFailure refused(String message) {
        return new ProviderFailure(Failure.PROVIDER_ERROR, 200, message);
    }

    /** For an error that came with HTTP 200. */
    public static ProviderFailure refused(JsonNode answer) {
        return of(200, answer);
    }

    /** For someone whom the provider knows, but who is outside the organisation that may sign in. */
    public static ProviderFailure notAMember(String message) {
        return new ProviderFailure(Failure.NOT_A_MEMBER, 200, message);
    }

    /** The HTTP status of the provider's answer; 0 if none came. */
    public int status() {
        return status;
    }

    Failure failure() {
        return failure;
    }

    static ProviderFailure of(int status, JsonNode answer) {
        String explanation = EXPLAINING.stream()
                .map(answer::at)
                .filter(member -> member.isString() || member.isNumber())
                .map(member -> " " + member.asString())
                .collect(joining());
        Failure failure = status >= 500 || status == 429 ? Failure.PROVIDER_UNAVAILABLE : Failure.PROVIDER_ERROR;
        return new ProviderFailure(failure, status, "HTTP " + status + explanation);
    }

    /** Whatever went wrong in a provider's code or in a library under it. */
    static ProviderFailure from(RuntimeException thrown) {
        List<Throwable> causes = Stream.<Throwable>iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        for (Throwable cause : causes) {
            if (cause instanceof ProviderFailure known) {
                return known;
            }
            /* Not the outer exceptions, whose messages may repeat an address with a secret in it. */
            if (cause instanceof IOException) {
                return new ProviderFailure(Failure.PROVIDER_UNAVAILABLE, 0, cause.toString());
            }
        }
        return refused(thrown.toString());
    }
}
