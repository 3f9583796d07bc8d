package dev.genkan.page;

import dev.genkan.identity.CurrentUser;
import dev.genkan.permission.Permission;
import java.util.function.Predicate;

/**
 * A link in one of the layout's menus. Declare one as a bean; {@code @Order} places it.
 *
 * @param place which menu
 * @param textKey the key of its label
 * @param icon the name of an icon
 * @param path where it leads
 * @param visible whether to show it on a page
 */
public record MenuItem(Place place, String textKey, String icon, String path, Predicate<Page> visible) {

    /** The menus. */
    public enum Place {
        /** The bar at the top of every page. */
        HEADER,
        /** The signed-in user's menu. */
        ACCOUNT,
        /** The console's side bar. */
        CONSOLE
    }

    /** A link that everybody who sees the menu sees. */
    public static MenuItem of(Place place, String textKey, String icon, String path) {
        return new MenuItem(place, textKey, icon, path, page -> true);
    }

    /** The same link, for signed-in users who pass the test. */
    public MenuItem onlyFor(Predicate<CurrentUser> test) {
        return new MenuItem(
                place, textKey, icon, path, page -> page.user().filter(test).isPresent());
    }

    /** The same link, for users who hold the permission. */
    public MenuItem requiring(Permission permission) {
        return onlyFor(user -> user.permissions().has(permission));
    }
}
