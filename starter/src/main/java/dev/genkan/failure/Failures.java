package dev.genkan.failure;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.guard.Guards;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Violations;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.validation.BindException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;
import tools.jackson.core.JacksonException;

/** Says what any exception means to the client, without showing anything of the server's insides. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private final Violations violations;

    Failures(Violations violations) {
        this.violations = violations;
    }

    /** The refusal that stands for this exception. One that is the server's fault is logged. */
    public Refusal explain(Throwable failure) {
        Refusal refusal = cause(failure, Refusal.class)
                .or(() -> outage(failure))
                .or(() -> badInput(failure))
                .orElse(null);
        if (refusal != null) {
            return refusal;
        }
        if (failure instanceof ErrorResponse response
                && response.getStatusCode().is4xxClientError()) {
            return ofStatus(response.getStatusCode().value());
        }

        LOG.error("A request failed", failure);
        return ofStatus(HttpStatus.INTERNAL_SERVER_ERROR.value());
    }

    static Refusal ofStatus(int status) {
        return switch (status) {
            case 401 -> Guards.signInRequired(false);
            case 403 -> Guards.forbidden();
            case 404 -> Refusal.notFound();
            case 405 -> Refusal.of(HttpStatus.METHOD_NOT_ALLOWED, "METHOD_NOT_ALLOWED");
            case 406 -> Refusal.of(HttpStatus.NOT_ACCEPTABLE, "MALFORMED_REQUEST");
            case 413 -> Refusal.of(HttpStatus.CONTENT_TOO_LARGE, "REQUEST_TOO_LARGE");
            case 415 -> Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "UNSUPPORTED_MEDIA_TYPE");
            default ->
                Refusal.of(
                        requireNonNullElse(HttpStatus.resolve(status), HttpStatus.BAD_REQUEST),
                        status < 500 ? "MALFORMED_REQUEST" : "SERVER_ERROR");
        };
    }

    private Optional<Refusal> badInput(Throwable failure) {
        if (failure instanceof BindException invalid) {
            return Optional.of(violations.refusal(invalid.getBindingResult()));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return cause(failure, JacksonException.class)
                    .map(Violations::refusal)
                    .or(() -> Optional.of(ofStatus(400)));
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            boolean inPath = mismatch.getParameter().hasParameterAnnotation(PathVariable.class);
            return Optional.of(inPath ? Refusal.notFound() : Refusal.invalid(mismatch.getName(), "validation.type"));
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            return Optional.of(Refusal.invalid(missing.getParameterName(), "validation.required"));
        }
        if (failure instanceof MissingServletRequestPartException missing) {
            return Optional.of(Refusal.invalid(missing.getRequestPartName(), "validation.required"));
        }
        // A chunked upload that outgrows the container's limit is wrapped in one of several ways.
        if (failure instanceof MaxUploadSizeExceededException
                || NestedExceptionUtils.getMostSpecificCause(failure)
                        .getClass()
                        .getSimpleName()
                        .endsWith("SizeLimitExceededException")) {
            return Optional.of(ofStatus(413));
        }
        // Tomcat's, by name: an application may run on another container.
        if (failure.getClass().getName().equals("org.apache.tomcat.util.http.InvalidParameterException")) {
            Object status = new BeanWrapperImpl(failure).getPropertyValue("errorCode");
            return Optional.of(ofStatus(status instanceof Integer code ? code : 400));
        }
        return failure instanceof MultipartException || failure instanceof RequestRejectedException
                ? Optional.of(ofStatus(400))
                : Optional.empty();
    }

    private static Optional<Refusal> outage(Throwable failure) {
        if (!Outages.caused(failure)) {
            return Optional.empty();
        }
        LOG.error(
                "The storage is unavailable: {}",
                NestedExceptionUtils.getMostSpecificCause(failure).toString());
        return Optional.of(Refusal.of(HttpStatus.SERVICE_UNAVAILABLE, "STORAGE_UNAVAILABLE")
                .retryAfter(Duration.ofSeconds(5)));
    }

    static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
        return causes(failure).filter(type::isInstance).map(type::cast).findFirst();
    }

    static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }
}
