package dev.genkan.supabase;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Misconfiguration;
import dev.genkan.validation.Normalise;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The back end in force, and the Supabase project that it uses. */
record Project(AuthBackend backend, SupabaseProperties settings) {
    static final String PROVIDER = "supabase";

    private static final Logger LOG = LoggerFactory.getLogger(Project.class);
    private static final int SHORTEST_SECRET = 32;

    /** The override in code, then the environment, then local. */
    static Project choose(@Nullable AuthBackend override, SupabaseProperties settings) {
        AuthBackend asked =
                override != null || settings.backend().isBlank() ? override : AuthBackend.named(settings.backend());
        if (asked == AuthBackend.LOCAL
                || (asked == null
                        && settings.url().isEmpty()
                        && settings.anonKey().isEmpty())) {
            return new Project(AuthBackend.LOCAL, settings);
        }
        if (settings.url().isEmpty() || settings.anonKey().isEmpty()) {
            String missing = settings.url().isEmpty() ? "SUPABASE_URL" : "SUPABASE_ANON_KEY";
            if (asked != null) {
                // Falling back would let local passwords in that were meant to be shut out.
                throw new Misconfiguration("Supabase is the back end, but " + missing + " is not set.", "Set it.");
            }
            LOG.warn("Supabase is left out, because {} is not set", missing);
            return new Project(AuthBackend.LOCAL, settings);
        }
        Project project = new Project(requireNonNullElse(asked, AuthBackend.BOTH), settings);
        project.requireWellFormed();
        LOG.info("The back end is {}, with Supabase at {}", project.backend, project.authUrl());
        return project;
    }

    boolean enabled() {
        return backend != AuthBackend.LOCAL;
    }

    String authUrl() {
        return settings.url().replaceFirst("(/auth/v1)?/*$", "") + "/auth/v1";
    }

    String issuer() {
        return Normalise.orDefault(settings.issuer(), authUrl());
    }

    private void requireWellFormed() {
        if (!settings.url().matches("https?://([a-zA-Z0-9.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?(/[\\w./-]*)?")) {
            throw new Misconfiguration(
                    "SUPABASE_URL is not a web address.", "Write it as https://<project>.supabase.co.");
        }
        if (!settings.anonKey().matches("\\p{Graph}+")) {
            throw new Misconfiguration("SUPABASE_ANON_KEY is not a key.", "Copy it from the project's API keys.");
        }
        String secret = settings.jwtSecret();
        // The anon key is public: as the secret, it would let anybody sign tokens.
        if (!secret.isEmpty()
                && (secret.length() < SHORTEST_SECRET || secret.strip().equals(settings.anonKey()))) {
            throw new Misconfiguration(
                    "SUPABASE_JWT_SECRET is the anon key, or shorter than " + SHORTEST_SECRET + " characters.",
                    "Set it to the project's JWT secret, or leave it out.");
        }
    }
}
