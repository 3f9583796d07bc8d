package dev.genkan.hub.bookmarks;

/** What keeps the memory for a file small, whatever is in it. */
final class Limits {

    /** Characters in one entry. */
    static final int ENTRY = 1_000_000;

    private static final int FOLDER_NAME = 10_000;
    private static final int FOLDER_DEPTH = 100;

    private Limits() {}

    static UnreadableFile entryTooLarge() {
        return UnreadableFile.damaged("bookmarks.entryTooLarge", ENTRY);
    }

    static void checkDepth(int depth) {
        if (depth > FOLDER_DEPTH) {
            throw UnreadableFile.damaged("bookmarks.tooDeep", FOLDER_DEPTH);
        }
    }

    static String checkFolderName(String name) {
        if (name.length() > FOLDER_NAME) {
            throw UnreadableFile.damaged("bookmarks.folderNameTooLong", name, FOLDER_NAME);
        }
        return name;
    }
}
