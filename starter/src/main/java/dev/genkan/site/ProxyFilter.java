package dev.genkan.site;

import inet.ipaddr.IPAddress;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets a trusted proxy say who the client is and whether it came by HTTPS. Nobody else's headers count. */
final class ProxyFilter extends OncePerRequestFilter {
    private final AddressRanges proxies;

    ProxyFilter(AddressRanges proxies) {
        this.proxies = proxies;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        IPAddress peer = proxies.isEmpty() ? null : AddressRanges.parse(request.getRemoteAddr());
        boolean trusted = peer != null && proxies.contains(peer);
        chain.doFilter(trusted ? new Forwarded(request, client(request)) : request, response);
    }

    /** The nearest hop that is no proxy of ours: whatever stands before it, that hop could have made up. */
    private String client(HttpServletRequest request) {
        String[] hops = StringUtils.commaDelimitedListToStringArray(
                String.join(",", Collections.list(request.getHeaders("X-Forwarded-For"))));
        String client = request.getRemoteAddr();
        for (int i = hops.length - 1; i >= 0; i--) {
            IPAddress hop = AddressRanges.parse(hops[i]);
            if (hop == null) {
                break;
            }
            client = hop.toCanonicalString();
            if (!proxies.contains(hop)) {
                break;
            }
        }
        return client;
    }

    private static final class Forwarded extends HttpServletRequestWrapper {
        private final String client;

        Forwarded(HttpServletRequest request, String client) {
            super(request);
            this.client = client;
        }

        @Override
        public String getRemoteAddr() {
            return client;
        }

        @Override
        public boolean isSecure() {
            return super.isSecure() || StringUtils.startsWithIgnoreCase(getHeader("X-Forwarded-Proto"), "https");
        }
    }
}
