package dev.genkan.account;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({Accounts.class, AccountPasswords.class, WaysIn.class})
public final class AccountConfiguration {}
