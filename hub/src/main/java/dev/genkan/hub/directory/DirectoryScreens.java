package dev.genkan.hub.directory;

import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import java.util.Map;

/** Pages from the templates under {@code directory/}, with the directory's styles. */
public final class DirectoryScreens {
    private DirectoryScreens() {}

    public static Screen show(Page page, String title, String template, Map<String, ?> parameters) {
        return page.show(title, page.template("directory/" + template, parameters))
                .stylesheet("hub/directory.css")
                .script("hub/directory.js");
    }

    public static Screen console(Page page, String title, String template, Map<String, ?> parameters) {
        return show(page, title, template, parameters).layout(Screen.Layout.CONSOLE);
    }
}
