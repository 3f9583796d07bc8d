package dev.genkan.oauth;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.converter.Converter;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.MappedJwtClaimSetConverter;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Checks ID tokens. An issuer's keys are kept for five minutes, and fetched anew when a token names another. */
final class IdTokens {
    private final Clock clock;
    private final LoadingCache<String, JWKSource<SecurityContext>> keys;

    IdTokens(ProviderHttp http, Clock clock) {
        this.clock = clock;
        ResourceRetriever retriever = url ->
                new Resource(http.get(URI.create(url.toString()), Map.of()).toString(), null);
        this.keys = Caffeine.newBuilder()
                .maximumSize(100)
                .build(address -> JWKSourceBuilder.<SecurityContext>create(
                                URI.create(address).toURL(), retriever)
                        .refreshAheadCache(false)
                        /* Tokens come from the issuer alone, so nobody else can provoke a fetch. */
                        .rateLimited(false)
                        .build());
    }

    /** The claims of a token whose signature, audience, times and nonce are right. */
    JsonNode verify(String token, ClientRegistration registration, String nonce) {
        String keysUrl = requireNonNull(registration.getProviderDetails().getJwkSetUri(), "jwkSetUri");
        NimbusJwtDecoder decoder = NimbusJwtDecoder.withJwkSource(keys.get(keysUrl))
                .jwsAlgorithms(accepted -> accepted.addAll(List.of(SignatureAlgorithm.values())))
                .build();
        var standard = new OidcIdTokenValidator(registration);
        standard.setClock(clock);
        var times = new JwtTimestampValidator();
        times.setClock(clock);
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                standard, times, new JwtClaimValidator<Object>("nonce", nonce::equals)));
        Converter<Object, ?> issuer = IdTokens::withScheme;
        decoder.setClaimSetConverter(MappedJwtClaimSetConverter.withDefaults(Map.of("iss", issuer)));
        return JsonMapper.shared().valueToTree(decoder.decode(token).getClaims());
    }

    /** Google may leave the scheme out. */
    private static String withScheme(@Nullable Object issuer) {
        String text = String.valueOf(issuer);
        return text.contains("://") ? text : "https://" + text;
    }
}
