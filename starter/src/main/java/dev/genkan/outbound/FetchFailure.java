package dev.genkan.outbound;

import dev.genkan.language.Message;
import org.jspecify.annotations.Nullable;

/** A fetch that brought no answer. An answer with an error status is not a failure. */
public final class FetchFailure extends Exception {
    private static final long serialVersionUID = 1L;

    /** Why there is no answer. */
    public enum Reason {
        /** {@code genkan.fetch.enabled} is false. */
        SWITCHED_OFF,
        /** The URL, or one that it redirects to, is malformed or neither http nor https. */
        INVALID_URL,
        /** The host, or one that it redirects to, has no address that is public or in an allowed range. */
        ADDRESS_NOT_ALLOWED,
        /** The name lookup found nothing. */
        UNKNOWN_HOST,
        /** The time was up, or the calling thread was interrupted. */
        TIMEOUT,
        /** The body is over the limit. */
        TOO_LARGE,
        /** The connection was refused or broke, the certificate is not valid, or the answer is malformed. */
        CONNECTION_FAILED,
        /** There were more than ten redirects. */
        TOO_MANY_REDIRECTS
    }

    private final Reason reason;

    FetchFailure(Reason reason) {
        this(reason, null);
    }

    FetchFailure(Reason reason, @Nullable Throwable cause) {
        super(reason.name(), cause);
        this.reason = reason;
    }

    /** The cause, for programs. */
    public Reason reason() {
        return reason;
    }

    /** The cause, for people. */
    public Message detail() {
        return Message.of("fetch.failure." + reason);
    }
}
