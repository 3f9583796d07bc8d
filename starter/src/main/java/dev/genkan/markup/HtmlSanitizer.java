package dev.genkan.markup;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.PolicyFactory;

/** Keeps of HTML what Markdown can produce, and drops all that could run script, restyle the page or pose as a form. */
public final class HtmlSanitizer {
    private static final PolicyFactory POLICY = policy();

    private HtmlSanitizer() {}

    /** Balanced HTML that is safe as the content of an element such as a {@code div}. */
    public static String sanitize(String html) {
        return POLICY.sanitize(html);
    }

    private static PolicyFactory policy() {
        HtmlPolicyBuilder policy = new HtmlPolicyBuilder()
                .allowElements("h1", "h2", "h3", "h4", "h5", "h6", "p", "br", "hr", "blockquote", "pre", "code")
                .allowElements("a", "img", "em", "strong", "b", "i", "s", "del", "ins", "mark", "sub", "sup", "kbd")
                .allowElements("ul", "ol", "li", "dl", "dt", "dd", "details", "summary")
                .allowElements("table", "caption", "thead", "tbody", "tfoot", "tr", "th", "td")
                .allowElements(HtmlSanitizer::onlyDisabledCheckbox, "input")
                .allowUrlProtocols("http", "https", "mailto")
                .requireRelsOnLinks("nofollow", "noopener", "noreferrer");
        policy.allowAttributes("href", "title").onElements("a");
        policy.allowAttributes("src", "alt", "title").onElements("img");
        policy.allowAttributes("type", "checked").onElements("input");
        policy.allowAttributes("start").matching(Pattern.compile("\\d{1,9}")).onElements("ol");
        policy.allowAttributes("align")
                .matching(true, "left", "center", "right")
                .onElements("th", "td");
        // Any other class would borrow the page's own styles.
        policy.allowAttributes("class")
                .matching(Pattern.compile("language-[\\w+#.-]{1,40}"))
                .onElements("code");
        return policy.toFactory();
    }

    /** The attributes are names and values in turn. */
    private static @Nullable String onlyDisabledCheckbox(String element, List<String> attributes) {
        boolean checkbox = false;
        boolean checked = false;
        for (int name = 0; name < attributes.size(); name += 2) {
            checkbox |= attributes.get(name).equals("type")
                    && attributes.get(name + 1).equalsIgnoreCase("checkbox");
            checked |= attributes.get(name).equals("checked");
        }
        attributes.clear();
        attributes.addAll(List.of("type", "checkbox", "disabled", ""));
        if (checked) {
            attributes.addAll(List.of("checked", ""));
        }
        return checkbox ? element : null;
    }
}
