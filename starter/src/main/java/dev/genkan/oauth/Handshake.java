package dev.genkan.oauth;

import static java.util.Objects.requireNonNull;

import dev.genkan.audit.AuditLog;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.RandomTokens;
import dev.genkan.validation.Normalise;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.client.endpoint.OAuth2AuthorizationCodeGrantRequest;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestCustomizers;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.endpoint.PkceParameterNames;
import org.springframework.util.StringUtils;

/** The authorization code flow, from the address at the provider to the person who came back. It knows no accounts. */
final class Handshake {
    private static final Logger LOG = LoggerFactory.getLogger(Handshake.class);
    private static final int LONGEST_EXPLANATION = 400;

    private final Providers providers;
    private final Attempts attempts;
    private final ProviderHttp http;
    private final IdTokens idTokens;
    private final AuditLog audit;

    Handshake(Providers providers, Attempts attempts, ProviderHttp http, IdTokens idTokens, AuditLog audit) {
        this.providers = providers;
        this.attempts = attempts;
        this.http = http;
        this.idTokens = idTokens;
        this.audit = audit;
    }

    /** Returns the address at the provider. */
    String begin(ConfiguredProvider provider, Attempt.Purpose purpose) {
        String redirectUri = providers.redirectUri(provider);
        ClientRegistration registration = asking(provider, () -> registration(provider, redirectUri));
        OAuth2AuthorizationRequest.Builder request = request(registration);
        if (registration.getClientSettings().isRequireProofKey()) {
            OAuth2AuthorizationRequestCustomizers.withPkce().accept(request);
        }
        String nonce = RandomTokens.next();
        if (registration.getScopes() != null && registration.getScopes().contains("openid")) {
            request.additionalParameters(parameters -> parameters.put("nonce", nonce));
        }
        String verifier = Objects.toString(request.build().getAttributes().get(PkceParameterNames.CODE_VERIFIER), "");
        request.state(
                attempts.keep(new Attempt(provider.id(), provider.realm(), redirectUri, verifier, nonce, purpose)));
        return asking(provider, () -> provider.provider().authorizationUrl(request.build(), provider.client()));
    }

    /** The attempt that the callback answers. Its code goes only to the provider that the attempt was begun with. */
    Attempt resume(ConfiguredProvider provider, HttpServletRequest callback) {
        return attempts.spend(parameter(callback, "state"))
                .filter(attempt -> attempt.provider().equals(provider.id())
                        && attempt.realm().equals(provider.realm()))
                .orElseThrow(Failure.INVALID_STATE::refusal);
    }

    RemoteUser identify(ConfiguredProvider provider, Attempt attempt, HttpServletRequest callback) {
        String error = parameter(callback, "error");
        String code = Normalise.orDefault(
                parameter(callback, provider.provider().codeParameter()), parameter(callback, "code"));
        /* WeChat and WeCom say no by sending neither. */
        if (error.equals("access_denied") || (error.isEmpty() && code.isEmpty())) {
            throw Failure.ACCESS_DENIED.refusal();
        }
        if (!error.isEmpty()) {
            throw report(provider, ProviderFailure.refused(error + " " + parameter(callback, "error_description")));
        }
        return asking(provider, () -> provider.provider().identify(grant(provider, attempt, code)));
    }

    private Grant grant(ConfiguredProvider provider, Attempt attempt, String code) {
        ClientRegistration registration = registration(provider, attempt.redirectUri());
        OAuth2AuthorizationRequest.Builder request = request(registration);
        if (!attempt.verifier().isEmpty()) {
            request.attributes(Map.of(PkceParameterNames.CODE_VERIFIER, attempt.verifier()));
        }
        var response = OAuth2AuthorizationResponse.success(code)
                .redirectUri(attempt.redirectUri())
                .build();
        return new Grant(
                provider.client(),
                new OAuth2AuthorizationCodeGrantRequest(
                        registration, new OAuth2AuthorizationExchange(request.build(), response)),
                http,
                token -> idTokens.verify(token, registration, attempt.nonce()));
    }

    private static ClientRegistration registration(ConfiguredProvider provider, String redirectUri) {
        ProviderClient client = provider.client();
        return provider.provider()
                .describe(client)
                /* None leaves the provider's own. */
                .scope(StringUtils.tokenizeToStringArray(client.setting("scope", ""), ", "))
                .registrationId(provider.id())
                .clientId(client.clientId())
                .clientSecret(client.clientSecret())
                .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                .redirectUri(redirectUri)
                .build();
    }

    private static OAuth2AuthorizationRequest.Builder request(ClientRegistration registration) {
        return OAuth2AuthorizationRequest.authorizationCode()
                .authorizationUri(
                        requireNonNull(registration.getProviderDetails().getAuthorizationUri()))
                .clientId(registration.getClientId())
                .redirectUri(registration.getRedirectUri())
                .scopes(registration.getScopes());
    }

    private <T> T asking(ConfiguredProvider provider, Supplier<T> question) {
        try {
            return question.get();
        } catch (RuntimeException thrown) {
            throw report(provider, ProviderFailure.from(thrown));
        }
    }

    /** Tells the operator what the provider said, and returns what the visitor may be told. */
    private Refusal report(ConfiguredProvider provider, ProviderFailure failure) {
        String said = String.valueOf(failure.getMessage());
        for (ProviderSetting setting : provider.provider().settings()) {
            if (setting.secret() && !provider.value(setting).isEmpty()) {
                said = said.replace(provider.value(setting), "****");
            }
        }
        said = said.substring(0, Math.min(said.length(), LONGEST_EXPLANATION))
                .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
        LOG.warn("Sign-in with {} failed: {}", provider.id(), said);
        audit.refusal("provider.failed", provider.id(), said);
        return failure.failure().refusal();
    }

    private static String parameter(HttpServletRequest request, String name) {
        return Normalise.trim(request.getParameter(name));
    }
}
