package dev.genkan.page;

import dev.genkan.Internal;
import dev.genkan.identity.CurrentUser;
import dev.genkan.language.Language;
import dev.genkan.language.Message;
import dev.genkan.localized.Localized;
import dev.genkan.paging.Listing;
import dev.genkan.permission.Permission;
import dev.genkan.site.Cookies;
import dev.genkan.site.LocalPaths;
import dev.genkan.site.Site;
import dev.genkan.validation.Form;
import gg.jte.Content;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.servlet.View;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Everything that a page needs of its request: language, user, links and templates. Take it as a controller argument
 * and return one of its views; every template gets it as {@code page}.
 */
public final class Page {
    private final Pages pages;
    private final HttpServletRequest request;

    Page(Pages pages, HttpServletRequest request) {
        this.pages = pages;
        this.request = request;
    }

    /** A whole page in the shared layout. */
    public Screen show(String title, Content content) {
        return new Screen(this, title, content);
    }

    /** A page that says one thing. */
    public Screen tell(String title, String text) {
        return show(title, template("message", Map.of("title", title, "text", text)))
                .layout(Screen.Layout.CARD);
    }

    /** A piece of HTML without the layout, for a script to put into a page. */
    public View fragment(Content content) {
        return (model, unused, response) -> Screen.send(content, response);
    }

    /** The HTML of some content, to send inside another format. */
    public String html(Content content) {
        return Screen.html(content);
    }

    /** Sends the browser to a page of this site, in the same language. */
    public View redirect(String path) {
        return (model, unused, response) -> {
            response.setStatus(HttpMethod.GET.matches(request.getMethod()) ? 302 : 303);
            // Relative, so that it holds behind any proxy.
            response.setHeader(HttpHeaders.LOCATION, link(LocalPaths.orElse(path, "/")));
        };
    }

    /** Redirects and has the next page show a success message once. Its key must start with {@code notice.}. */
    public View redirect(String path, String noticeKey) {
        return (model, unused, response) -> {
            Cookies.send(
                    response,
                    pages.cookies
                            .create(request, Screen.NOTICE_COOKIE, noticeKey)
                            .maxAge(60));
            redirect(path).render(model, request, response);
        };
    }

    /** A precompiled jte template, named without its ending, with its parameters. */
    public Content template(String name, Map<String, ?> parameters) {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("page", this);
        return output -> pages.templates.render(name, all, output);
    }

    /** The visitor's language. */
    public Language language() {
        return Language.of(request);
    }

    /** A text in the visitor's language. */
    public String text(String key, Object... arguments) {
        return text(Message.of(key, arguments));
    }

    /** A message in the visitor's language. */
    public String text(Message message) {
        return pages.texts.get(language(), message);
    }

    /** The text with this key if its English is the given one, which may have been edited; else the given one. */
    @Internal
    public String translated(String key, String english) {
        return pages.texts.get(Language.ENGLISH, key).equals(english) ? text(key) : english;
    }

    /** A day as the visitor's language writes it. */
    public String date(LocalDate day) {
        return pages.texts.date(language(), day);
    }

    /** The signed-in user. */
    public Optional<CurrentUser> user() {
        return CurrentUser.find();
    }

    /** Whether the visitor holds the permission. */
    public boolean may(Permission permission) {
        return user().filter(user -> user.permissions().has(permission)).isPresent();
    }

    /** The site's name and address. */
    public Site site() {
        return pages.site;
    }

    /** The path of this page, without context path and language. */
    public String path() {
        return LocalPaths.of(request);
    }

    /** The path and query that lead back here; for the answer to a post, the start page. */
    public String here() {
        return HttpMethod.GET.matches(request.getMethod()) ? LocalPaths.withQuery(request) : "/";
    }

    /** The request's {@code callbackUrl} if that is a path on this site, else the empty text. */
    public String callbackUrl() {
        return LocalPaths.orElse(request.getParameter("callbackUrl"), "");
    }

    /** The address of a page, in the visitor's language. */
    public String link(String path) {
        return link(path, language());
    }

    /** The address of a page in that language, if it is {@link Localized}. */
    public String link(String path, Language language) {
        return url(pages.localized.in(language, path));
    }

    /** The address of something that has no language, such as an API route or a file. */
    public String url(String path) {
        return request.getContextPath() + path;
    }

    /** The address of a file under {@code genkan/static} on the class path. */
    public String asset(String name) {
        return url("/genkan/" + name);
    }

    /** The CSRF token, masked anew for this page. */
    public String csrfToken() {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "";
    }

    /** The hidden field that every posted form needs. */
    public Content csrf() {
        return template("parts/csrf", Map.of());
    }

    /** The form for this request record: the one that the controller took as an argument, or else an empty one. */
    public <T> Form<T> form(Class<T> type) {
        return pages.forms.of(type, request);
    }

    /** The sections that features have added to this place. */
    public Content panels(Panel.Place place) {
        return output -> pages.panels.get().stream()
                .filter(panel -> panel.place() == place)
                .flatMap(panel -> Stream.ofNullable(panel.render(this)))
                .forEach(content -> content.writeTo(output));
    }

    /** Whether there is a text with this key. */
    public boolean hasText(String key) {
        return pages.texts.has(key);
    }

    /** A labelled form field with its value, rules and errors. Its label is the text {@code field.<name>}. */
    public Field field(Form<?> form, String name) {
        return new Field(this, form, name);
    }

    /** The errors of a form that belong to no field. */
    public Content errors(Form<?> form) {
        return template("parts/errors", Map.of("form", form));
    }

    /** An icon of the starter's, or {@code file.svg#id} from a sprite of your own under {@code genkan/static}. */
    public Content icon(String name) {
        return template("parts/icon", Map.of("href", asset(name.contains("#") ? name : "icons.svg#" + name)));
    }

    /** A date and time, which the browser shows in the visitor's time zone. */
    public Content time(Instant time) {
        return template(
                "parts/time", Map.of("time", time, "utc", pages.texts.dateTime(language(), time, ZoneId.of("UTC"))));
    }

    /** Links to the previous and next page of a list, keeping the rest of the query. */
    public Content pager(Listing<?> listing) {
        IntFunction<String> link = number -> link(UriComponentsBuilder.fromPath(path())
                .query(request.getQueryString())
                .replaceQueryParam("page", number)
                .build()
                .toUriString());
        return template("parts/pager", Map.of("listing", listing, "link", link));
    }

    /** The links of a menu that this visitor may see. */
    public List<MenuItem> menu(MenuItem.Place place) {
        return pages.menuItems.get().stream()
                .filter(item -> item.place() == place && item.visible().test(this))
                .toList();
    }

    /** The success message that a redirect left for this page; it is shown once. */
    String takeNotice(HttpServletResponse response) {
        String key = Cookies.read(request, Screen.NOTICE_COOKIE);
        if (key == null) {
            return "";
        }
        pages.cookies.clear(request, response, Screen.NOTICE_COOKIE);
        return key.startsWith("notice.") && pages.texts.has(key) ? text(key) : "";
    }
}
