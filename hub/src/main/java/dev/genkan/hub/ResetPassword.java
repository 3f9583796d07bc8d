package dev.genkan.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.account.Account;
import dev.genkan.account.AccountRescued;
import dev.genkan.account.Accounts;
import dev.genkan.audit.AuditLog;
import dev.genkan.identity.SessionCache;
import dev.genkan.language.Language;
import dev.genkan.language.Texts;
import dev.genkan.password.PasswordPolicy;
import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Database;
import java.io.BufferedReader;
import java.io.Console;
import java.io.InputStreamReader;
import java.util.List;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reset-password",
        mixinStandardHelpOptions = true,
        versionProvider = Serve.Version.class,
        description =
                "Gives an account a new password and prints it, ends its sessions and enables it. The server may be running.")
final class ResetPassword extends HubCommand {
    @Parameters(paramLabel = "USER", description = "The username or e-mail address.")
    private String user = "";

    @Option(
            names = "--ask",
            description = "Read the password from the terminal or standard input instead of making one up.")
    private boolean ask;

    @Option(names = "--remove-second-factors", description = "Also remove the account's second factors.")
    private boolean removeSecondFactors;

    @Override
    public Integer call() {
        return Installation.run(settings(), this::rescue);
    }

    private int rescue(ApplicationContext application) {
        Account account = application.getBean(Accounts.class).findByLogin(user).orElse(null);
        if (account == null) {
            System.err.println("There is no account '" + user + "'.");
            return ExitCode.SOFTWARE;
        }
        String password = ask ? read() : madeUp();
        List<String> faults = ask ? application.getBean(PasswordPolicy.class).faults(password) : List.of();
        if (!faults.isEmpty()) {
            faults.forEach(
                    key -> System.err.println(application.getBean(Texts.class).get(Language.ENGLISH, key)));
            System.err.println("Nothing was changed.");
            return ExitCode.USAGE;
        }
        change(application, account, password);
        System.out.println(
                ask
                        ? "The password of " + account.username() + " is set."
                        : "The new password of " + account.username() + ": " + password);
        if (!application.getEnvironment().getProperty("genkan.password.enabled", Boolean.class, true)) {
            System.err.println(
                    "Passwords are switched off. Start the server with GENKAN_PASSWORD_ENABLED=true to use it.");
        }
        return ExitCode.OK;
    }

    private void change(ApplicationContext application, Account account, String password) {
        Accounts accounts = application.getBean(Accounts.class);
        application.getBean(Database.class).write(() -> {
            accounts.setPassword(account.id(), password);
            if (account.disabled()) {
                accounts.enable(account.id());
            }
            if (removeSecondFactors) {
                application.publishEvent(new AccountRescued(accounts.get(account.id())));
            }
            application
                    .getBean(AuditLog.class)
                    .account(
                            "account.rescued",
                            account.username(),
                            removeSecondFactors ? "--remove-second-factors" : "");
            // The only invalidation that a server in another process hears on SQLite.
            application.getBean(SessionCache.class).invalidateAll();
        });
    }

    /** Eighty random bits, in groups that are easy to copy by eye. */
    private static String madeUp() {
        return "Key" + RandomTokens.next().substring(0, 20).replaceAll(".{5}", "-$0");
    }

    @SuppressWarnings("SystemConsoleNull") // Null is how Java 17 says that there is no terminal.
    private static String read() {
        Console terminal = System.console();
        if (terminal != null) {
            char[] typed = terminal.readPassword("New password: ");
            return typed == null ? "" : new String(typed);
        }
        return new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .findFirst()
                .orElse("");
    }
}
