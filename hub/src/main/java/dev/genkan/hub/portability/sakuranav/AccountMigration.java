package dev.genkan.hub.portability.sakuranav;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.identity.CurrentUser;
import dev.genkan.oauth.Identities;
import dev.genkan.role.Roles;
import dev.genkan.token.ApiToken;
import dev.genkan.token.ApiTokens;
import dev.genkan.validation.Normalise;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes an account for a user of SakuraNav, with every way in that they had there. */
@Component
class AccountMigration {
    private static final Set<String> PROVIDERS = Set.of("github", "wechat", "wecom", "feishu", "dingtalk");
    private static final int LONGEST_STEM = 28;

    private final Accounts accounts;
    private final Roles roles;
    private final ApiTokens tokens;
    private final Identities identities;
    private final Clock clock;

    AccountMigration(Accounts accounts, Roles roles, ApiTokens tokens, Identities identities, Clock clock) {
        this.accounts = accounts;
        this.roles = roles;
        this.tokens = tokens;
        this.identities = identities;
        this.clock = clock;
    }

    /** The username of each user, by id. Of names that differ only in letter case, the first user keeps theirs. */
    static Map<String, String> usernames(List<Map<String, Object>> users) {
        Map<String, String> names = new HashMap<>();
        Map<String, String> stems = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Fields user : users.stream().map(Fields::new).toList()) {
            String name = user.text("username");
            String stem = Tally.start(name, LONGEST_STEM).replaceAll("^[.-]|[^\\p{L}\\p{N}._-]", "_");
            if (stem.equals(name) && name.length() >= 2 && taken.add(Normalise.key(name))) {
                names.put(user.text("id"), name);
            } else {
                stems.put(user.text("id"), Normalise.orDefault(stem, "user"));
            }
        }
        stems.forEach((id, stem) -> {
            int number = 2;
            while (!taken.add(Normalise.key(stem + "-" + number))) {
                number++;
            }
            names.put(id, stem + "-" + number);
        });
        return names;
    }

    Account create(Fields user, String username, String nickname, MigrationReport report) {
        String oldName = user.text("username");
        if (!username.equals(oldName)) {
            report.needsAttention("Tell " + oldName + " to sign in as " + username
                    + ". Usernames here ignore letter case, and hold only letters, digits and . _ -");
        }
        String hash = user.text("password_hash");
        boolean hadPassword = user.flag(true, "has_password");
        boolean readable = hash.matches("\\p{XDigit}{32}:\\p{XDigit}{128}");
        if (hadPassword && !readable) {
            report.needsAttention("The password of " + username + " cannot be read. Run: reset-password " + username);
        }
        Account account = accounts.createWithHash(username, null, hadPassword && readable ? hash : null);
        if (!nickname.isBlank() && !nickname.equals(oldName)) {
            accounts.setDisplayName(account.id(), nickname);
        }
        return account;
    }

    void makeAdministrator(Account account) {
        roles.assign(account.id(), List.of(CurrentUser.SUPER_ADMIN));
    }

    /** Returns the providers that now open the account. */
    List<String> bind(Account account, List<Map<String, Object>> bindings, MigrationReport report) {
        List<String> bound = new ArrayList<>();
        for (Fields binding : bindings.stream().map(Fields::new).toList()) {
            String provider = binding.text("provider");
            String subject = binding.text("provider_account_id");
            if (PROVIDERS.contains(provider) && !subject.isBlank() && subject.matches("[^\\p{Cc}\\p{Cs}]{1,255}")) {
                identities.attach(account.id(), provider, subject);
                bound.add(provider);
            } else {
                report.leftBehind(
                        "A binding of " + account.username() + " to '" + provider + "' that is not understood");
            }
        }
        return bound;
    }

    /**
     * Takes over the tokens that SakuraNav would still accept, and returns their number. In doubt a token is dead.
     *
     * @param validAfter the second of the user's last sign-out or change of password
     */
    int adoptTokens(Account account, List<Map<String, Object>> rows, String validAfter) {
        if (!validAfter.matches("\\d{1,12}")) {
            return 0;
        }
        Instant notBefore = Instant.ofEpochSecond(Long.parseLong(validAfter));
        int adopted = 0;
        for (Map<String, Object> row : rows) {
            Fields token = new Fields(row);
            Instant created = time(token, "created_at");
            Instant expires = time(token, "expires_at");
            String digest = token.text("token_hash");
            boolean expired = expires == null ? row.containsKey("expires_at") : !expires.isAfter(clock.instant());
            if (created != null && !created.isBefore(notBefore) && !expired && digest.matches("[0-9a-f]{64}")) {
                ApiToken details = new ApiToken(
                        UUID.randomUUID().toString(),
                        token.text("name"),
                        "****" + token.text("token_suffix"),
                        ApiToken.Scope.WRITE,
                        created,
                        expires,
                        time(token, "last_used_at"));
                tokens.adopt(account.id(), details, digest);
                adopted++;
            }
        }
        return adopted;
    }

    private static @Nullable Instant time(Fields row, String column) {
        row.time(column);
        return row.members().get(column) instanceof Long millis ? Instant.ofEpochMilli(millis) : null;
    }
}
