package dev.genkan.supabase;

import dev.genkan.problem.Refusal;
import java.util.List;
import org.springframework.http.HttpStatus;

/** Supabase understood a request and said no. The message is its error code. */
final class Denial extends Exception {
    private static final long serialVersionUID = 1L;

    Denial(String code) {
        super(code, null, false, false);
    }

    boolean is(String... codes) {
        return List.of(codes).contains(getMessage());
    }

    /** Whether it is about the address and password, and not about the project's settings. */
    boolean isWrongCredentials() {
        return is("invalid_credentials", "invalid_grant", "validation_failed", "user_banned");
    }

    /** What to tell the user. One that they cannot mend is logged as a fault of the service. */
    Refusal refusal(String passwordField) {
        return switch (String.valueOf(getMessage())) {
            case "email_not_confirmed" -> Refusal.of(HttpStatus.FORBIDDEN, "SUPABASE_EMAIL_UNCONFIRMED");
            case "insufficient_aal" -> Refusal.of(HttpStatus.FORBIDDEN, "SUPABASE_SECOND_FACTOR");
            case "signup_disabled" -> Refusal.of(HttpStatus.FORBIDDEN, "REGISTRATION_CLOSED");
            case "email_address_invalid" -> Refusal.invalid("email", "validation.email");
            case "weak_password" -> Refusal.invalid(passwordField, "supabase.weakPassword");
            case "same_password" -> Refusal.invalid(passwordField, "supabase.samePassword");
            case "validation_failed" -> Refusal.invalid();
            default -> SupabaseApi.unavailable("it answered " + getMessage());
        };
    }
}
