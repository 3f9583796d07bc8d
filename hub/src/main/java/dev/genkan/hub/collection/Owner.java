package dev.genkan.hub.collection;

import dev.genkan.identity.CurrentUser;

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

    public boolean isSite() {
        return id.equals(CurrentUser.SITE_OWNER);
    }

    /** How requests name this collection. */
    public String choice() {
        return isSite() ? "site" : "personal";
    }
}
