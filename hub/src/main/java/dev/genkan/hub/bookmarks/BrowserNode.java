package dev.genkan.hub.bookmarks;

import java.util.List;

/** The properties of a link, folder or separator, under the names that Chrome and Firefox give them. */
final class BrowserNode {

    private String type = "";
    private String title = "";
    private String url = "";
    private String description = "";
    private String date = "";
    private List<String> tags = List.of();

    void readProperty(String name, JsonCursor json) {
        switch (name) {
            case "type" -> type = json.text();
            case "name", "title" -> title = json.text();
            case "url", "uri" -> url = json.text();
            case "date_added", "dateAdded" -> date = json.text();
            case "tags" -> tags = json.tags(',');
            case "annos" -> json.forEachObject(() -> readAnnotation(json));
            default -> json.skip();
        }
    }

    boolean isLink() {
        return !url.isEmpty() || type.equals("url") || type.equals("text/x-moz-place");
    }

    /** Only the name, as this stays in memory for every level while the children are read. */
    BrowserNode asFolder() {
        BrowserNode folder = new BrowserNode();
        folder.title = folderName();
        return folder;
    }

    String folderName() {
        return Limits.checkFolderName(Text.trimmed(title));
    }

    Draft toDraft(Place place) {
        Draft link = new Draft(place);
        link.url = url;
        link.title = Text.oneLine(title);
        link.description = Text.trimmed(description);
        link.tags = tags;
        link.setDate(date);
        return link;
    }

    /** Firefox kept descriptions here until version 62. */
    private void readAnnotation(JsonCursor json) {
        String kind = "";
        String value = "";
        for (String name = json.nextProperty(); name != null; name = json.nextProperty()) {
            switch (name) {
                case "name" -> kind = json.text();
                case "value" -> value = json.text();
                default -> json.skip();
            }
        }
        if (kind.equals("bookmarkProperties/description")) {
            description = value;
        }
    }
}
