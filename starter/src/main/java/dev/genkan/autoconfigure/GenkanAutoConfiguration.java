package dev.genkan.autoconfigure;

import dev.genkan.account.AccountConfiguration;
import dev.genkan.analytics.AnalyticsConfiguration;
import dev.genkan.audit.AuditConfiguration;
import dev.genkan.body.BodyConfiguration;
import dev.genkan.confirmation.ConfirmationConfiguration;
import dev.genkan.console.ConsoleConfiguration;
import dev.genkan.factor.FactorConfiguration;
import dev.genkan.failure.FailureConfiguration;
import dev.genkan.guard.GuardConfiguration;
import dev.genkan.health.HealthRoutes;
import dev.genkan.identity.IdentityConfiguration;
import dev.genkan.language.LanguageConfiguration;
import dev.genkan.localized.LocalizedConfiguration;
import dev.genkan.location.LocationConfiguration;
import dev.genkan.mail.MailConfiguration;
import dev.genkan.mailbox.MailboxConfiguration;
import dev.genkan.oauth.OAuthConfiguration;
import dev.genkan.oauth.builtin.BuiltInProviders;
import dev.genkan.outbound.OutboundConfiguration;
import dev.genkan.page.PageConfiguration;
import dev.genkan.paging.PagingConfiguration;
import dev.genkan.passkey.PasskeyConfiguration;
import dev.genkan.password.PasswordConfiguration;
import dev.genkan.permission.PermissionConfiguration;
import dev.genkan.plan.PlanConfiguration;
import dev.genkan.profile.ProfileConfiguration;
import dev.genkan.ratelimit.RateLimitConfiguration;
import dev.genkan.recovery.RecoveryConfiguration;
import dev.genkan.registration.RegistrationConfiguration;
import dev.genkan.role.RoleConfiguration;
import dev.genkan.roleadmin.RoleAdminConfiguration;
import dev.genkan.route.RouteConfiguration;
import dev.genkan.secret.SecretConfiguration;
import dev.genkan.security.SecurityConfiguration;
import dev.genkan.session.SessionConfiguration;
import dev.genkan.signin.SignInConfiguration;
import dev.genkan.site.SiteConfiguration;
import dev.genkan.storage.DataSourceDefaults;
import dev.genkan.storage.StorageConfiguration;
import dev.genkan.supabase.SupabaseConfiguration;
import dev.genkan.ticket.Tickets;
import dev.genkan.token.TokenConfiguration;
import dev.genkan.totp.TotpConfiguration;
import dev.genkan.upload.UploadConfiguration;
import dev.genkan.useradmin.UserAdminConfiguration;
import dev.genkan.validation.ValidationConfiguration;
import java.time.Clock;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;

/** Everything that the starter adds to a servlet application. */
@AutoConfiguration(
        after = {DataSourceAutoConfiguration.class, DataSourceDefaults.class},
        before = {
            ServletWebSecurityAutoConfiguration.class,
            UserDetailsServiceAutoConfiguration.class,
            ErrorMvcAutoConfiguration.class
        })
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@EnableWebSecurity
@Import({
    StorageConfiguration.class,
    SecretConfiguration.class,
    LanguageConfiguration.class,
    SiteConfiguration.class,
    RouteConfiguration.class,
    LocalizedConfiguration.class,
    PermissionConfiguration.class,
    IdentityConfiguration.class,
    GuardConfiguration.class,
    PagingConfiguration.class,
    ValidationConfiguration.class,
    PageConfiguration.class,
    FailureConfiguration.class,
    RateLimitConfiguration.class,
    BodyConfiguration.class,
    PasswordConfiguration.class,
    RoleConfiguration.class,
    AccountConfiguration.class,
    PlanConfiguration.class,
    UploadConfiguration.class,
    OutboundConfiguration.class,
    SessionConfiguration.class,
    RegistrationConfiguration.class,
    SignInConfiguration.class,
    Tickets.class,
    RecoveryConfiguration.class,
    ConfirmationConfiguration.class,
    AuditConfiguration.class,
    OAuthConfiguration.class,
    BuiltInProviders.class,
    ProfileConfiguration.class,
    LocationConfiguration.class,
    TokenConfiguration.class,
    MailConfiguration.class,
    MailboxConfiguration.class,
    FactorConfiguration.class,
    TotpConfiguration.class,
    PasskeyConfiguration.class,
    ConsoleConfiguration.class,
    SupabaseConfiguration.class,
    RoleAdminConfiguration.class,
    UserAdminConfiguration.class,
    AnalyticsConfiguration.class,
    SecurityConfiguration.class,
    HealthRoutes.class
})
public final class GenkanAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    Clock clock() {
        return Clock.systemUTC();
    }
}
