package dev.genkan;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Stops start-up with what is wrong and what to do about it, in place of a stack trace. */
public final class Misconfiguration extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String action;

    /** Describes a fault in the settings and its remedy. */
    public Misconfiguration(String description, String action) {
        this(description, action, null);
    }

    /** Describes a fault in the settings, its remedy and the failure that showed it. */
    public Misconfiguration(String description, String action, @Nullable Throwable cause) {
        super(description, cause);
        this.action = action;
    }

    /** What to do about it. */
    public String action() {
        return action;
    }

    static final class Analyzer extends AbstractFailureAnalyzer<Misconfiguration> {
        @Override
        protected FailureAnalysis analyze(Throwable rootFailure, Misconfiguration cause) {
            return new FailureAnalysis(cause.getMessage(), cause.action, cause);
        }
    }
}
