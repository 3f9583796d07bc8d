package dev.genkan.hub.note;

import static java.util.Objects.requireNonNull;

import dev.genkan.markup.HtmlSanitizer;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.web.util.HtmlUtils;

/** Renders a note. HTML that is typed into it stays text. */
public final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            TaskListItemsExtension.create(),
            AutolinkExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .softbreak("<br>")
            .build();
    private static final int EXCERPT_SOURCE = 400;

    private Markdown() {}

    /** Safe HTML, with references to files and cards made into addresses of this site. */
    public static String html(Page page, String markdown) {
        Document document = render(markdown);
        for (Element image : document.select("img:not([src^=/api/])")) {
            // Opening a note must not tell another site, so its picture becomes a link.
            image.replaceWith(new Element("a")
                    .attr("href", image.attr("src"))
                    .text(Normalise.orDefault(image.attr("alt"), image.attr("src"))));
        }
        document.select("img").forEach(image -> image.attr("src", page.url(image.attr("src"))));
        for (Element link : document.select("a[href]")) {
            String target = link.attr("href");
            if (target.matches("/cards/\\d+")) {
                link.attr("href", page.link(target)).attr("data-card", "");
            } else {
                link.attr("href", target.startsWith("/api/") ? page.url(target) : target)
                        .attr("target", "_blank");
            }
        }
        document.select("input")
                .forEach(box -> box.attr(
                        "aria-label",
                        Normalise.orDefault(requireNonNull(box.parent()).ownText(), "…")));
        document.select("p, ul, ol, h1, h2, h3, h4, h5, h6, table").attr("dir", "auto");
        document.select("pre, table").attr("tabindex", "0");
        document.outputSettings().prettyPrint(false);
        return document.body().html();
    }

    /** The start of a note as plain text, without a first line that is its title. */
    public static String excerpt(String markdown, String title) {
        int end =
                markdown.offsetByCodePoints(0, Math.min(EXCERPT_SOURCE, markdown.codePointCount(0, markdown.length())));
        Document start = Jsoup.parseBodyFragment(HTML.render(PARSER.parse(markdown.substring(0, end))));
        start.select("input").forEach(box -> box.after(box.hasAttr("checked") ? "☑" : "☐"));
        String text = start.text();
        return text.startsWith(title + " ") ? text.substring(title.length()).strip() : text;
    }

    /** The Markdown with one box of its task lists, counted from 0, ticked or cleared. */
    public static String tick(String markdown, int number, boolean done) {
        List<Integer> items = new ArrayList<>();
        PARSER.parse(markdown).accept(new AbstractVisitor() {
            @Override
            public void visit(CustomNode node) {
                if (node instanceof TaskListItemMarker) {
                    items.add(node.getParent().getSourceSpans().get(0).getInputIndex());
                }
                visitChildren(node);
            }
        });
        if (number < 0 || number >= items.size()) {
            throw Refusal.notFound();
        }
        int mark = markdown.indexOf('[', items.get(number)) + 1;
        return markdown.substring(0, mark) + (done ? "x" : " ") + markdown.substring(mark + 1);
    }

    private static Document render(String markdown) {
        try {
            return Jsoup.parseBodyFragment(HtmlSanitizer.sanitize(HTML.render(PARSER.parse(markdown))));
        } catch (StackOverflowError nestedTooDeeply) {
            return Jsoup.parseBodyFragment("<pre>" + HtmlUtils.htmlEscape(markdown) + "</pre>");
        }
    }
}
