package dev.genkan.passkey;

import static java.util.Objects.requireNonNull;

import dev.genkan.problem.Refusal;
import dev.genkan.route.CurrentRequest;
import dev.genkan.site.AddressRanges;
import dev.genkan.site.Site;
import jakarta.servlet.http.HttpServletRequest;
import java.net.IDN;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * The origin for which passkeys are made. Browsers allow them on HTTPS with a domain name, and on localhost. It is never
 * taken from a header, or a look-alike site could name itself.
 */
final class Origins {
    private static final String LOCALHOST = "localhost";

    private final Site site;

    record Origin(String scheme, String host, int port) {
        @Override
        public String toString() {
            return scheme + "://" + host + (port < 0 ? "" : ":" + port);
        }
    }

    Origins(Site site) {
        this.site = site;
    }

    /** Empty where passkeys cannot work. */
    Optional<Origin> find() {
        HttpServletRequest request = CurrentRequest.get();
        return choose(
                site.url(""),
                request.getServerName(),
                new Origin(request.getScheme(), LOCALHOST, request.getLocalPort()));
    }

    static Optional<Origin> choose(String publicUrl, String askedHost, Origin local) {
        UriComponents url = UriComponentsBuilder.fromUriString(publicUrl, UriComponentsBuilder.ParserType.WHAT_WG)
                .build();
        var published = new Origin(
                requireNonNull(url.getScheme()),
                IDN.toASCII(requireNonNull(url.getHost()), IDN.ALLOW_UNASSIGNED),
                url.getPort());
        if (published.scheme().equals("https") && AddressRanges.parse(published.host()) == null) {
            return Optional.of(published);
        }
        if (!LOCALHOST.equalsIgnoreCase(askedHost)) {
            return Optional.empty();
        }
        return Optional.of(published.host().equals(LOCALHOST) ? published : local);
    }

    Origin require() {
        return find().orElseThrow(() -> Refusal.of(HttpStatus.CONFLICT, "PASSKEYS_UNAVAILABLE"));
    }
}
