package dev.genkan.oauth.builtin;

import dev.genkan.Internal;
import dev.genkan.oauth.OpenIdProvider;
import dev.genkan.oauth.Provider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({
    Google.class,
    GitHub.class,
    Microsoft.class,
    Facebook.class,
    Twitter.class,
    WeChat.class,
    WeCom.class,
    Feishu.class,
    DingTalk.class
})
public final class BuiltInProviders {
    @Bean
    Provider genkanOpenIdProvider() {
        return new OpenIdProvider("oidc", "OpenID Connect");
    }
}
