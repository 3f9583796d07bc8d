package dev.genkan.passkey;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({
    Passkeys.class,
    Origins.class,
    Ceremonies.class,
    PasskeyRoutes.class,
    PasskeySignInRoutes.class,
    PasskeySignInPanel.class
})
public final class PasskeyConfiguration {}
