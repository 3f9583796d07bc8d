package dev.genkan.supabase;

import dev.genkan.Misconfiguration;
import java.util.Locale;

/** Who keeps passwords. Declare one as a bean to override the environment. */
public enum AuthBackend {
    /** Genkan alone. */
    LOCAL,
    /** Supabase. Only administrators can sign in with a local password. */
    SUPABASE,
    /** Supabase for new accounts, while local passwords go on working. */
    BOTH;

    /** The back end with this name, in any letter case; {@code next-auth} is another name for {@code local}. */
    static AuthBackend named(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "local", "next-auth" -> LOCAL;
            case "supabase" -> SUPABASE;
            case "both" -> BOTH;
            default ->
                throw new Misconfiguration(
                        "There is no back end '" + name + "'.",
                        "Set GENKAN_SUPABASE_BACKEND to local, supabase or both.");
        };
    }
}
