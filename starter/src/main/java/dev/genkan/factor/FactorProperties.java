package dev.genkan.factor;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Second factors.
 *
 * @param requiredForAdmins Whether administrators must have a second factor, whatever the console says.
 */
@ConfigurationProperties("genkan.second-factor")
record FactorProperties(@DefaultValue("false") boolean requiredForAdmins) {}
