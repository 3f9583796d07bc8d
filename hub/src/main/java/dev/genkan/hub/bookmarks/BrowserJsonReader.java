package dev.genkan.hub.bookmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * Reads the trees of Chrome and Firefox. A folder's name may come after its children, so a first pass notes the names
 * and a second delivers the links.
 */
final class BrowserJsonReader {

    private static final int MOST_FOLDERS = 200_000;
    private static final int MOST_FOLDER_TEXT = 8_000_000;

    private final JsonCursor json;
    private final FolderPath folders = new FolderPath();

    /** In the order in which the folders open. */
    private final List<String> folderNames;

    /** Null in the first pass. */
    private final @Nullable BookmarkSink sink;

    private int folderCount;
    private int folderText;
    private long entryCount;

    private BrowserJsonReader(JsonCursor json, List<String> folderNames, @Nullable BookmarkSink sink) {
        this.json = json;
        this.folderNames = folderNames;
        this.sink = sink;
    }

    static void read(TextFile file, Format format, BookmarkSink sink) {
        List<String> folderNames = new ArrayList<>();
        for (BookmarkSink receiver : Arrays.asList(null, sink)) {
            try (JsonCursor json = new JsonCursor(file)) {
                new BrowserJsonReader(json, folderNames, receiver).readTree(format);
            }
        }
    }

    private void readTree(Format format) {
        if (json.next() == JsonToken.START_ARRAY) {
            json.forEachObject(this::readNode);
        } else if (format == Format.FIREFOX_JSON) {
            readNode();
        } else {
            for (String name = json.nextProperty(); name != null; name = json.nextProperty()) {
                if (name.equals("roots") && json.isAt(JsonToken.START_OBJECT)) {
                    readRoots();
                } else {
                    json.skip();
                }
            }
        }
        json.expectEnd();
    }

    /** Opera and Vivaldi keep further roots inside an object that is no folder. */
    private void readRoots() {
        while (json.nextProperty() != null) {
            if (!json.isAt(JsonToken.START_OBJECT)) {
                json.skip();
            } else if (json.isInProperty("custom_root")) {
                readRoots();
            } else {
                readNode();
            }
        }
    }

    private void readNode() {
        BrowserNode node = new BrowserNode();
        int folder = -1;
        for (String name = json.nextProperty(); name != null; name = json.nextProperty()) {
            if (name.equals("children")) {
                node = node.asFolder();
                folder = readChildren();
            } else {
                node.readProperty(name, json);
            }
        }
        if (sink == null && folder >= 0) {
            noteName(folder, node.folderName());
        } else if (sink != null && node.isLink()) {
            Draft link = node.toDraft(Place.entry(++entryCount));
            link.folders = folders.names();
            link.deliverTo(sink);
            json.reportProgress(sink);
        }
    }

    private int readChildren() {
        int folder = folderCount++;
        if (sink == null) {
            folderNames.add("");
        }
        folders.enter(folderNames.get(folder));
        json.forEachObject(this::readNode);
        folders.leave();
        return folder;
    }

    private void noteName(int folder, String name) {
        folderText += name.length();
        if (folderCount > MOST_FOLDERS || folderText > MOST_FOLDER_TEXT) {
            throw UnreadableFile.damaged("bookmarks.tooManyFolders");
        }
        folderNames.set(folder, name);
    }
}
