package dev.genkan.hub.directory.browse;

/**
 * One list of the directory: all of it, or a category, tag or company.
 *
 * @param lead a line under the title, or empty
 * @param website of the company, or empty
 */
public record Shelf(String path, String title, String lead, String website) {
    static final String FRONT = "/directory";

    public boolean isFront() {
        return path.equals(FRONT);
    }
}
