package dev.genkan.supabase;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Supabase Auth.
 *
 * @param backend Who keeps passwords: local, supabase or both. Without it, both if the URL and the key are set, and else
 *     local.
 * @param url The project's address. Also read from NEXT_PUBLIC_SUPABASE_URL or SUPABASE_URL.
 * @param anonKey The project's publishable or anon key. Also read from NEXT_PUBLIC_SUPABASE_ANON_KEY or
 *     SUPABASE_ANON_KEY.
 * @param jwtSecret The shared secret of a project that signs with HS256. Also read from SUPABASE_JWT_SECRET.
 * @param issuer The iss claim of access tokens, if it is not the URL followed by /auth/v1.
 * @param recheckAfter How long a session is used before Supabase is asked whether it still stands.
 * @param timeout The longest that one call to Supabase takes.
 */
@ConfigurationProperties("genkan.supabase")
record SupabaseProperties(
        @DefaultValue("") String backend,
        @DefaultValue("") String url,
        @DefaultValue("") String anonKey,
        @DefaultValue("") String jwtSecret,
        @DefaultValue("") String issuer,
        @DefaultValue("1h") Duration recheckAfter,
        @DefaultValue("5s") Duration timeout) {
    SupabaseProperties {
        url = url.strip();
        anonKey = anonKey.strip();
    }

    @Override
    public String toString() {
        return "Supabase settings";
    }
}
