package dev.genkan.passkey;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import dev.genkan.Internal;
@Internal
@Configuration(proxyBeanMethods = false)
@Import({Passkeys.class, Origins.class, Ceremonies.class, PasskeyRoutes.class, PasskeySignInRoutes.class, PasskeySignInPanel.class})
public final class PasskeyConfiguration {}
