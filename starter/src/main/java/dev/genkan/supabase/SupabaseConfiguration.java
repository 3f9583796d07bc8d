package dev.genkan.supabase;

import dev.genkan.Internal;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SupabaseProperties.class)
@Import({
    SupabaseApi.class,
    Links.class,
    Grants.class,
    SupabaseSessions.class,
    SupabasePasswords.class,
    Members.class,
    SupabaseSignIn.class,
    SupabaseSignUp.class,
    AccessTokens.class,
    BearerVerifier.class,
    SupabaseFactor.class,
    SupabaseResets.class,
    SupabaseResetRoutes.class,
    SupabaseRoutes.class
})
public final class SupabaseConfiguration {
    @Bean
    Project genkanSupabaseProject(ObjectProvider<AuthBackend> override, SupabaseProperties properties) {
        return Project.choose(override.getIfAvailable(), properties);
    }
}
