package dev.genkan.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.Content;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.View;

/** A whole page in the shared layout, to return from a controller. */
public final class Screen implements View {
    static final String NOTICE_COOKIE = "genkan-notice";

    private static final String CONTENT_SECURITY_POLICY =
            "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

    private final Page page;
    private final Map<String, Object> parameters = new HashMap<>();
    private final List<String> stylesheets = new ArrayList<>();
    private final List<String> scripts = new ArrayList<>();

    /** How the content sits on the page. */
    public enum Layout {
        /** A small card in the middle, as for signing in. */
        CARD,
        /** A column that is comfortable to read. */
        COLUMN,
        /** The whole width. */
        FULL,
        /** Beside the console's side bar. */
        CONSOLE
    }

    Screen(Page page, String title, Content content) {
        this.page = page;
        parameters.putAll(Map.of("title", title, "content", content, "stylesheets", stylesheets, "scripts", scripts));
        parameters.put("layout", Layout.COLUMN);
    }

    /** Chooses the layout; a column is usual. */
    public Screen layout(Layout layout) {
        parameters.put("layout", layout);
        return this;
    }

    /** Adds a stylesheet from {@code genkan/static}. */
    public Screen stylesheet(String name) {
        stylesheets.add(name);
        return this;
    }

    /** Adds an ES module from {@code genkan/static}. */
    public Screen script(String name) {
        scripts.add(name);
        return this;
    }

    /** Adds to the page's {@code head}. */
    public Screen head(Content head) {
        parameters.put("head", head);
        return this;
    }

    /** Fills the middle of the top bar. */
    public Screen toolbar(Content toolbar) {
        parameters.put("toolbar", toolbar);
        return this;
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        parameters.put("notice", page.takeNotice(response));
        response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
        send(page.template("layout", parameters), response);
    }

    // Rendered whole before the first byte leaves, so that a failure is an error page and not half a page.
    static void send(Content content, HttpServletResponse response) throws IOException {
        byte[] bytes = html(content).getBytes(UTF_8);
        response.setContentType("text/html;charset=UTF-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }

    static String html(Content content) {
        StringOutput html = new StringOutput();
        content.writeTo(new OwaspHtmlTemplateOutput(html));
        return html.toString();
    }
}
