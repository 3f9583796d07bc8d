package dev.genkan.hub.directory.item;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A description is plain text, in which only {@code [label](https://address)} means something. */
public final class Prose {
    private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]\\n]{1,200})]\\((https?://[^\\s()]{1,2000})\\)");
    private static final int EXCERPT = 260;

    /** A run of text, which is a link unless its address is empty. */
    public record Part(String text, String url) {}

    private Prose() {}

    public static List<Part> parts(String description) {
        List<Part> parts = new ArrayList<>();
        Matcher link = LINK.matcher(description);
        int end = 0;
        while (link.find()) {
            parts.add(new Part(description.substring(end, link.start()), ""));
            parts.add(new Part(link.group(1), link.group(2)));
            end = link.end();
        }
        parts.add(new Part(description.substring(end), ""));
        return parts;
    }

    /** Its start, on one line and without links. */
    public static String excerpt(String description) {
        String line = LINK.matcher(description).replaceAll("$1").replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= EXCERPT
                ? line
                : line.substring(0, line.offsetByCodePoints(0, EXCERPT)) + "…";
    }
}
