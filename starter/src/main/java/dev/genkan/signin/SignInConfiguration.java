package dev.genkan.signin;

import dev.genkan.Internal;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SignInProperties.class)
@Import({Guessing.class, SignIns.class, PasswordSignIn.class, SignInRoutes.class})
public final class SignInConfiguration {}
