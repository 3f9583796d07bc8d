package dev.genkan.hub.portability.sakuranav;

import static java.util.Objects.requireNonNull;

import dev.genkan.Misconfiguration;
import dev.genkan.account.Account;
import dev.genkan.console.Logo;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.portability.archive.Merger;
import dev.genkan.hub.portability.archive.Source;
import dev.genkan.hub.portability.report.ImportOptions;
import dev.genkan.hub.portability.report.ImportReport;
import dev.genkan.hub.portability.report.Tally;
import dev.genkan.language.Language;
import dev.genkan.language.Message;
import dev.genkan.language.Texts;
import dev.genkan.problem.Refusal;
import dev.genkan.profile.Avatars;
import dev.genkan.registration.Admission;
import dev.genkan.registration.Admissions;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Moves a whole SakuraNav installation into a hub that is not set up yet, in one transaction. */
@Component
public class Migration {
    private static final int LONGEST_SITE_NAME = 60;
    private static final int LONGEST_NICKNAME = 100;
    private static final String DERIVED = "(site_)?(is_online|online_check_(last_run|fail_count)|pending_\\w+)";
    private static final Map<String, String> WITHOUT_COUNTERPART = Map.of(
            "search_engines", "The list of search engines",
            "floating_buttons", "The floating buttons",
            "virtual_tag_sort_orders", "The places of the two built-in tags",
            "social_tag_description", "The description of the social cards' tag",
            "site_favicon_asset_id", "The favicon",
            "ai_api_key", "The AI settings and their key",
            "oauth_providers", "The providers' ids and secrets");

    private final Database database;
    private final Admissions admissions;
    private final AccountMigration accounts;
    private final Avatars avatars;
    private final Site site;
    private final Logo logo;
    private final Steps steps;
    private final Merger merger;
    private final Texts texts;

    Migration(
            Database database,
            Admissions admissions,
            AccountMigration accounts,
            Avatars avatars,
            Site site,
            Logo logo,
            Steps steps,
            Merger merger,
            Texts texts) {
        this.database = database;
        this.admissions = admissions;
        this.accounts = accounts;
        this.avatars = avatars;
        this.site = site;
        this.logo = logo;
        this.steps = steps;
        this.merger = merger;
        this.texts = texts;
    }

    public MigrationReport run(SakuraInstallation source) {
        return database.write(() -> {
            if (!admissions.claimSetUp()) {
                throw new Misconfiguration(
                        "This hub is set up already. Nothing was changed.",
                        "Migrate into a new data folder or database, or import each user's export instead.");
            }
            return new Run(source).everything();
        });
    }

    private String inEnglish(Message message) {
        // The usual text speaks of an archive.
        return message.key().equals("import.fileMissing")
                ? "This file is referred to, but is not in the uploads folder."
                : texts.get(Language.ENGLISH, message);
    }

    /** One installation on its way in. */
    private final class Run {
        private final SakuraInstallation source;
        private final SakuraFiles files;
        private final Map<String, String> settings;
        private final MigrationReport report = new MigrationReport();
        private final Set<String> providers = new TreeSet<>();
        private long cardsRead;
        private long tokensMoved;

        Run(SakuraInstallation source) {
            this.source = source;
            this.files = new SakuraFiles(source);
            this.settings = source.settings();
        }

        MigrationReport everything() {
            moveSite();
            List<Map<String, Object>> users = source.users();
            Map<String, String> usernames = AccountMigration.usernames(users);
            for (Fields user : users.stream().map(Fields::new).toList()) {
                String id = user.text("id");
                moveUser(id, user, requireNonNull(usernames.get(id)));
            }
            conclude();
            return report;
        }

        private void moveSite() {
            String name = Tally.start(setting("site_name").strip(), LONGEST_SITE_NAME);
            if (!name.isEmpty()) {
                site.rename(name);
                report.moved("The site's name: " + name);
            }
            Admission admission = setting("registration_enabled").equals("false") ? Admission.CLOSED : Admission.OPEN;
            admissions.set(admission);
            report.moved("Registration: " + admission);
            List<String> logos = Stream.of("site_logo_light_asset_id", "site_logo_dark_asset_id")
                    .map(this::setting)
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .toList();
            if (!logos.isEmpty() && movePicture("The logo", logos.get(0), logo::set)) {
                report.moved("The logo");
            }
            if (logos.size() > 1) {
                report.leftBehind("The dark theme's own logo");
            }
        }

        private void moveUser(String id, Fields user, String username) {
            // The first administrator's profile is among the settings.
            boolean first = id.equals(SakuraInstallation.ADMIN);
            String nickname = Normalise.orDefault(first ? setting("admin_nickname") : "", user.text("nickname"));
            String avatar =
                    Normalise.orDefault(first ? setting("admin_avatar_asset_id") : "", user.text("avatar_asset_id"));
            Account account = accounts.create(user, username, Tally.start(nickname, LONGEST_NICKNAME), report);
            List<String> parts = new ArrayList<>();
            if (first || user.text("role").equals("admin")) {
                accounts.makeAdministrator(account);
                parts.add("super-admin");
            }
            if (account.hasPassword()) {
                parts.add("password");
            }
            List<String> bound = accounts.bind(account, source.rows("oauth_accounts", "WHERE user_id = ?", id), report);
            providers.addAll(bound);
            parts.addAll(bound);
            if (!avatar.isEmpty()
                    && movePicture("The avatar of " + username, avatar, (name, in) -> avatars.set(account, name, in))) {
                parts.add("avatar");
            }
            int tokens = accounts.adoptTokens(
                    account,
                    source.rows("api_tokens", "WHERE user_id = ?", id),
                    settings.getOrDefault("tokens_valid_after:" + id, "0"));
            tokensMoved += tokens;
            parts.add(counted(tokens, "API token"));
            long cards = moveCollection(id, new Owner(first ? Owner.SITE.id() : account.id(), username));
            parts.add(counted(cards, "card") + (first ? " as the site's collection" : ""));
            report.moved(username + ": " + String.join(", ", parts));
        }

        private long moveCollection(String oldOwnerId, Owner owner) {
            Map<String, List<Map<String, Object>>> tables = source.collectionOf(oldOwnerId);
            for (Map<String, Object> card : tables.getOrDefault("cards", List.of())) {
                card.keySet().removeIf(column -> column.matches(DERIVED));
                files.linkAttachments(card);
                cardsRead++;
            }
            Tally tally = new Tally(Migration.this::inEnglish);
            Source collection = new SakuraSource(tables, files::find, false, tally);
            try {
                steps.make(
                        owner,
                        change -> {
                            // "clean", as only that keeps two cards with one address apart.
                            merger.merge(change, collection, new ImportOptions("clean", false), tally, done -> {});
                            return tally.added;
                        },
                        added -> Message.of("step.imported", added));
            } catch (Refusal refusal) {
                throw new Misconfiguration(
                        "The collection of " + owner.actor() + " cannot be moved: " + inEnglish(refusal.detail()),
                        "Nothing was changed. Put that right in SakuraNav, and run this again.",
                        refusal);
            }
            ImportReport result = tally.report(collection.format());
            Stream.concat(result.skipped().stream(), result.warnings().stream())
                    .forEach(note -> report.needsAttention(owner.actor() + ", " + note.where() + ": " + note.reason()));
            return result.added();
        }

        private boolean movePicture(String what, String assetId, BiConsumer<String, InputStream> setter) {
            Source.File file = files.find(assetId).orElse(null);
            if (file == null) {
                report.leftBehind(what + ": its file is gone");
                return false;
            }
            try (InputStream in = file.content().open()) {
                setter.accept(file.name(), in);
                return true;
            } catch (Refusal unfit) {
                report.leftBehind(what + ": " + inEnglish(unfit.detail()));
                return false;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void conclude() {
            report.needsAttention("Visitors see nothing of the site's collection until you publish some of its tags.");
            if (!providers.isEmpty()) {
                report.needsAttention("Set up " + String.join(", ", providers)
                        + " with the same application as in SakuraNav. Until then, those bindings open nothing.");
            }
            if (providers.contains("wecom")) {
                report.needsAttention("WeCom must be set up for the same company: in another, a member with the same id"
                        + " would get the account.");
            }
            report.leftBehind(
                    "API tokens that had expired or were ended, or whose user is gone",
                    source.count("api_tokens") - tokensMoved);
            report.leftBehind("Cards of users who no longer exist", source.countCards() - cardsRead);
            report.leftBehind("Files that nothing here refers to", files.unused());
            report.leftBehind("Snapshots", source.count("snapshots"));
            report.leftBehind("Notification channels", source.count("notification_channels"));
            new TreeMap<>(WITHOUT_COUNTERPART).forEach((key, what) -> {
                if (settings.containsKey(key)) {
                    report.leftBehind(what);
                }
            });
            report.leftBehind("Sessions: everybody signs in again");
        }

        private String setting(String key) {
            return settings.getOrDefault(key, "");
        }

        private static String counted(long count, String noun) {
            return count + " " + noun + (count == 1 ? "" : "s");
        }
    }
}
