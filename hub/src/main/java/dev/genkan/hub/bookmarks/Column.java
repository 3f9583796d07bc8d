package dev.genkan.hub.bookmarks;

import java.util.List;
import java.util.regex.Pattern;

/** What a column of a table can hold, and the headings that it goes by, the surest first. */
enum Column {
    URL("url href uri urls link links linkurl pageurl bookmarkurl websiteurl weburl hyperlink permalink webaddress"
            + " website address site adresse lien enlace ссылка 网址 链接"),
    TITLE("title name pagetitle linktitle bookmarktitle titel titre título titolo название 标题 タイトル"),
    DESCRIPTION("description excerpt selection extended summary desc beschreibung descripción описание 描述"),
    NOTE("note notes comment comments remarks notiz notizen"),
    TAGS("tags tag labels label keywords schlagwörter étiquettes etiquetas теги 标签 タグ"),
    FOLDER("folder folders folderpath collection category group ordner dossier carpeta папка"),
    ADDED("added timeadded dateadded adddate addedat addedon created createdat createdon datecreated saved savedat"
            + " datesaved timestamp date time datum fecha дата"),
    STATUS("status state"),
    UNREAD("unread toread readlater"),
    ARCHIVED("archived isarchived"),
    PINNED("pinned favorite favourite starred");

    private static final Pattern DECORATION = Pattern.compile("\\([^()]*+\\)|[^\\p{L}\\p{N}]");

    private final String headings;

    Column(String headings) {
        this.headings = headings;
    }

    /** "Date Added (UTC)" and "date_added" are the same heading. */
    static String heading(String cell) {
        return DECORATION.matcher(Text.keyword(cell)).replaceAll("");
    }

    /** The positions of the headings that name this column, the surest first. */
    List<Integer> positionsIn(List<String> header) {
        return Text.split(headings, ' ').stream()
                .map(header::indexOf)
                .filter(position -> position >= 0)
                .toList();
    }
}
