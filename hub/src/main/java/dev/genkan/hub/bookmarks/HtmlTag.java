package dev.genkan.hub.bookmarks;

import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * A tag of a bookmark file with the text up to the next one, references decoded.
 *
 * @param name in lower case, with the slash of an end tag
 */
record HtmlTag(String name, Place place, Attributes attributes, String text) {

    /** Takes a marker of {@link FlatMarkup} and its text out of the document, which so stays small. */
    static HtmlTag detach(Element marker) {
        StringBuilder text = new StringBuilder();
        while (marker.nextSibling() instanceof TextNode node) {
            text.append(node.getWholeText());
            node.remove();
        }
        marker.remove();
        Place place = Place.line(Long.parseLong(marker.attr("line")));
        return new HtmlTag(marker.attr("tag"), place, marker.attributes(), text.toString());
    }

    String attribute(String key) {
        return attribute(key, "");
    }

    String attribute(String key, String otherwise) {
        return attributes.hasKey(key) ? Text.clean(attributes.get(key)) : otherwise;
    }
}
