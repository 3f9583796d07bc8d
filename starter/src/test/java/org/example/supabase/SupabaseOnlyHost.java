package org.example.supabase;

import dev.genkan.supabase.AuthBackend;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;

/** An application that chooses its back end in code. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
public class SupabaseOnlyHost {
    @Bean
    AuthBackend backend() {
        return AuthBackend.SUPABASE;
    }
}
