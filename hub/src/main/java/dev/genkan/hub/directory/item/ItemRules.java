package dev.genkan.hub.directory.item;

/** The limits that the JSON routes, the form and the import share. */
public final class ItemRules {
    public static final int LONGEST_NAME = 100;
    public static final int LONGEST_ADDRESS = 2_000;
    public static final int SHORTEST_DESCRIPTION = 10;
    public static final int LONGEST_DESCRIPTION = 50_000;
    public static final int LONGEST_LICENSE = 200;
    public static final int MOST_CATEGORIES = 10;
    public static final int MOST_TAGS = 20;

    private ItemRules() {}
}
