package dev.genkan.signin;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Signing in.
 *
 * @param revealErrors Whether a failed sign-in tells the visitor its real cause, and with it whether the account exists.
 */
@ConfigurationProperties("genkan.sign-in")
record SignInProperties(@DefaultValue("false") boolean revealErrors) {}
