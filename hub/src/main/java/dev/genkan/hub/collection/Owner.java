package dev.genkan.hub.collection;

import dev.genkan.identity.CurrentUser;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;

/**
 * The collection that a request works on. As a controller argument it requires a signed-in user.
 *
 * @param actor the username of whoever is at work
 */
public record Owner(String id, String actor) {
    /**
     * The condition that scopes a look-up by key to its owner. The empty suffix keeps the database from reading the
     * owner's whole index, which without statistics it takes to be shorter than a list of keys.
     */
    public static final String OWNS = "owner_id || '' = ?";

    /** The site's collection, for reading. */
    public static final Owner SITE = new Owner(CurrentUser.SITE_OWNER, "");

    /** Every collection that the user may open. */
    public static List<Owner> allOf(CurrentUser user) {
        return Stream.of(user.ownerId(), user.id())
                .distinct()
                .map(id -> new Owner(id, user.username()))
                .toList();
    }

    /** The collection that a request works on; a guest is sent to sign in. */
    public static Owner of(HttpServletRequest request) {
        return OwnerChoice.of(request);
    }

    public boolean isSite() {
        return id.equals(CurrentUser.SITE_OWNER);
    }

    /** How requests name this collection. */
    public String choice() {
        return isSite() ? "site" : "personal";
    }
}
