package dev.genkan.site;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import dev.genkan.Misconfiguration;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** The site's name and the address at which people reach it. */
public final class Site {
    private static final String NAME = "site.name";
    private static final String LOGO = "site.logo";
    private static final Pattern ADDRESS = Pattern.compile("(?i)(https?://[^/?#@\\s]+)(/[^?#\\s]*)?");

    private final SiteProperties properties;
    private final Settings settings;
    private final Environment environment;
    private final @Nullable String configuredUrl;
    private final Set<String> origins = new HashSet<>();

    Site(SiteProperties properties, Settings settings, Environment environment) {
        this.properties = properties;
        this.settings = settings;
        this.environment = environment;
        properties.trustedOrigins().forEach(origin -> origins.add(origin(parse(origin, "genkan.trusted-origins"))));
        String url = properties.url();
        if (url == null || url.isBlank()) {
            configuredUrl = null;
        } else {
            Matcher parts = parse(url, "GENKAN_URL");
            String path = StringUtils.trimTrailingCharacter(requireNonNullElse(parts.group(2), ""), '/');
            configuredUrl = origin(parts) + (path.isEmpty() ? contextPath(environment) : path);
            origins.add(origin(parts));
        }
    }

    /** The name shown on every page. */
    public String name() {
        return settings.get(NAME).orElse(properties.name());
    }

    /** The path of the logo: the one that an administrator uploaded, or Genkan's. */
    public String logoPath() {
        return logoId().map(id -> "/api/site/logo?v=" + id).orElse("/genkan/logo.svg");
    }

    /** The uploaded logo's file. */
    @Internal
    public Optional<String> logoId() {
        return settings.get(LOGO);
    }

    /** For the console. */
    @Internal
    public void setLogoId(@Nullable String fileId) {
        settings.set(LOGO, fileId);
    }

    /** Sets the name shown on every page. */
    public void rename(String name) {
        settings.set(NAME, name);
    }

    /** The absolute address of a path, for links that leave the browser. It never depends on a request's headers. */
    public String url(String path) {
        if (configuredUrl != null) {
            return configuredUrl + path;
        }
        String host = environment.getProperty("server.address", "localhost");
        if (host.equals("0.0.0.0") || host.equals("::")) {
            host = "localhost";
        }
        String port = environment.getProperty("local.server.port", environment.getProperty("server.port", "8080"));
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + contextPath(environment)
                + path;
    }

    /** Whether the visitor is on HTTPS, by the public address or by the request. */
    @Internal
    public boolean isSecure(HttpServletRequest request) {
        return request.isSecure() || (configuredUrl != null && configuredUrl.startsWith("https:"));
    }

    /** Whether a browser sent this request on behalf of another site. */
    @Internal
    public boolean isCrossSite(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin != null && origins.contains(origin)) {
            return false;
        }
        String fetchSite = request.getHeader("Sec-Fetch-Site");
        if (fetchSite != null) {
            return !fetchSite.equals("same-origin") && !fetchSite.equals("none");
        }
        // Browsers send no Sec-Fetch-Site over plain HTTP. A client that sends no Origin either is no browser.
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }

    private static String contextPath(Environment environment) {
        return StringUtils.trimTrailingCharacter(environment.getProperty("server.servlet.context-path", ""), '/');
    }

    private static Matcher parse(String url, String setting) {
        Matcher parts = ADDRESS.matcher(url.strip());
        if (!parts.matches()) {
            throw new Misconfiguration(setting + " is not a web address: " + url, "Write it as https://example.org.");
        }
        return parts;
    }

    private static String origin(Matcher address) {
        return address.group(1).toLowerCase(Locale.ROOT).replaceFirst("^(http:.*):80$|^(https:.*):443$", "$1$2");
    }
}
