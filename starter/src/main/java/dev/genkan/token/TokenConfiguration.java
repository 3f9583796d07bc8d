package dev.genkan.token;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({ApiTokens.class, ApiTokenVerifier.class, TokenRoutes.class})
public final class TokenConfiguration {}
