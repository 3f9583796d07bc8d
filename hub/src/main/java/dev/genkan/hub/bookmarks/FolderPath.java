package dev.genkan.hub.bookmarks;

import java.util.ArrayList;
import java.util.List;

/** The folders that are open at a point in a file. A level without a name, such as a root, is no folder. */
final class FolderPath {

    private final List<String> levels = new ArrayList<>();
    private List<String> names = List.of();

    void enter(String name) {
        Limits.checkDepth(levels.size());
        levels.add(Limits.checkFolderName(name));
        update();
    }

    void leave() {
        if (isOpen()) {
            levels.remove(levels.size() - 1);
            update();
        }
    }

    boolean isOpen() {
        return !levels.isEmpty();
    }

    List<String> names() {
        return names;
    }

    private void update() {
        names = levels.stream().filter(name -> !name.isEmpty()).toList();
    }
}
