package dev.genkan.location;

import dev.genkan.account.AccountChanged;
import dev.genkan.account.AccountDeleted;
import dev.genkan.account.Accounts;
import dev.genkan.identity.CurrentUser;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;

/** Reads users' locations. */
public final class Locations {
    private final Database database;
    private final Accounts accounts;

    record Choice(
            @Nullable Double defaultLatitude,
            @Nullable Double defaultLongitude,
            @Nullable String defaultCity,
            @Nullable String defaultCountry,
            String locationPrivacy) {}

    Locations(Database database, Accounts accounts) {
        this.database = database;
        this.accounts = accounts;
    }

    /** What others may see of a user's location: nothing, the city and country, or all of it, as the user chose. */
    public Optional<Location> shown(String userId) {
        Choice choice = choice(userId);
        Location shown = switch (choice.locationPrivacy()) {
            case "exact" -> whole(choice);
            case "city" -> new Location(null, null, choice.defaultCity(), choice.defaultCountry());
            default -> Location.NOWHERE;
        };
        return unlessNowhere(shown);
    }

    /** The signed-in user's whole location, whatever its privacy. Use it only in answers to that user. */
    public Optional<Location> own(CurrentUser user) {
        return unlessNowhere(whole(choice(user.id())));
    }

    Choice choice(String userId) {
        return database.sql("SELECT * FROM genkan_location WHERE user_id = ?")
                .param(userId)
                .query((row, index) -> new Choice(
                        degrees(row, "latitude"),
                        degrees(row, "longitude"),
                        row.getString("city"),
                        row.getString("country"),
                        row.getString("privacy")))
                .optional()
                .orElse(new Choice(null, null, null, null, "private"));
    }

    Choice change(String userId, UnaryOperator<Choice> change) {
        return database.write(() -> {
            // Locks the row, so that a change of city cannot bring back a privacy that was changed meanwhile.
            database.update(
                    "INSERT INTO genkan_location (user_id, privacy) VALUES (?, 'private')"
                            + " ON CONFLICT (user_id) DO UPDATE SET privacy = genkan_location.privacy",
                    userId);
            Choice next = change.apply(choice(userId));
            database.update(
                    "UPDATE genkan_location SET latitude = ?, longitude = ?, city = ?, country = ?, privacy = ? WHERE user_id = ?",
                    next.defaultLatitude(),
                    next.defaultLongitude(),
                    next.defaultCity(),
                    next.defaultCountry(),
                    next.locationPrivacy(),
                    userId);
            accounts.changed(userId, AccountChanged.Change.PROFILE);
            return next;
        });
    }

    @EventListener
    void forget(AccountDeleted deleted) {
        database.update(
                "DELETE FROM genkan_location WHERE user_id = ?",
                deleted.account().id());
    }

    private static Location whole(Choice choice) {
        return new Location(
                choice.defaultLatitude(), choice.defaultLongitude(), choice.defaultCity(), choice.defaultCountry());
    }

    private static Optional<Location> unlessNowhere(Location location) {
        return location.equals(Location.NOWHERE) ? Optional.empty() : Optional.of(location);
    }

    private static @Nullable Double degrees(ResultSet row, String column) throws SQLException {
        double degrees = row.getDouble(column);
        return row.wasNull() ? null : degrees;
    }
}
