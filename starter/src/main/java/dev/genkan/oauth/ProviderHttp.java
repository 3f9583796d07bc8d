package dev.genkan.oauth;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.oauth2.client.endpoint.OAuth2AuthorizationCodeGrantRequest;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.core.endpoint.DefaultMapOAuth2AccessTokenResponseConverter;
import org.springframework.security.oauth2.core.endpoint.OAuth2AccessTokenResponse;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.client.RestClient;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * Calls to providers, bounded in time and size. It follows no redirect. Private addresses are allowed, as only
 * operators choose them and an issuer is often on the same network.
 */
final class ProviderHttp {
    private static final int LARGEST_ANSWER = 1024 * 1024;

    private final Supplier<RestClient> rest;

    ProviderHttp(OAuthProperties properties) {
        rest = SingletonSupplier.of(() -> client(properties.timeout()));
    }

    static Map<String, Object> toMap(JsonNode object) {
        return JsonMapper.shared().convertValue(object, new TypeReference<Map<String, Object>>() {});
    }

    JsonNode get(URI address, Map<String, String> headers) {
        return send(rest.get().get().uri(address), headers);
    }

    JsonNode post(URI address, Map<String, String> headers, Map<String, ?> json) {
        byte[] body = JsonMapper.shared().writeValueAsBytes(json);
        return send(
                rest.get()
                        .post()
                        .uri(address)
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(body),
                headers);
    }

    OAuth2AccessTokenResponse redeem(OAuth2AuthorizationCodeGrantRequest request) {

        var tokens = new RestClientAuthorizationCodeTokenResponseClient();
        tokens.setRestClient(rest.get());
        tokens.setParametersCustomizer(form -> form.replaceAll((name, values) -> new Unlogged(values)));
        return tokens.getTokenResponse(request);
    }

    private static JsonNode send(RestClient.RequestHeadersSpec<?> request, Map<String, String> headers) {
        return request.accept(MediaType.APPLICATION_JSON)
                .headers(all -> all.setAll(headers))
                .exchangeForRequiredValue((sent, response) -> {
                    if (!response.getStatusCode().is2xxSuccessful()) {
                        throw failure(response);
                    }
                    JsonNode answer = read(response);
                    if (!answer.isContainer()) {
                        throw ProviderFailure.refused("The answer is not JSON");
                    }
                    return answer;
                });
    }

    private static RestClient client(Duration timeout) {
        var requests = new JdkClientHttpRequestFactory(HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout)
                .build());
        requests.setReadTimeout(timeout);
        return RestClient.builder()
                .requestFactory(requests)
                .defaultHeader(HttpHeaders.USER_AGENT, "Genkan")
                .configureMessageConverters(converters -> converters
                        .addCustomConverter(new ByteArrayHttpMessageConverter())
                        .addCustomConverter(new FormHttpMessageConverter())
                        .addCustomConverter(new TokenReader()))
                .defaultStatusHandler(status -> !status.is2xxSuccessful(), (sent, response) -> {
                    throw failure(response);
                })
                .build();
    }

    private static ProviderFailure failure(ClientHttpResponse response) throws IOException {
        return ProviderFailure.of(response.getStatusCode().value(), read(response));
    }

    /** Whatever it is labelled: WeChat calls its JSON plain text. */
    private static JsonNode read(HttpInputMessage answer) throws IOException {
        try (InputStream body = answer.getBody()) {
            return JsonMapper.shared().readTree(body.readNBytes(LARGEST_ANSWER));
        } catch (JacksonException notJson) {
            return MissingNode.getInstance();
        }
    }

    /** Knows an error that comes with HTTP 200, as GitHub's do. */
    private static final class TokenReader extends OAuth2AccessTokenResponseHttpMessageConverter {
        TokenReader() {
            setSupportedMediaTypes(List.of(MediaType.ALL));
        }

        @Override
        protected OAuth2AccessTokenResponse readInternal(
                Class<? extends OAuth2AccessTokenResponse> type, HttpInputMessage message) {
            try {
                JsonNode answer = ProviderHttp.read(message);
                if (ProviderClient.text(answer, "access_token").isEmpty()) {
                    throw ProviderFailure.refused(answer);
                }
                return new DefaultMapOAuth2AccessTokenResponseConverter().convert(toMap(answer));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** At debug level Spring logs each body that it sends, and a token request holds the client's secret. */
    private static final class Unlogged extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        Unlogged(List<String> values) {
            super(values);
        }

        @Override
        public String toString() {
            return "****";
        }
    }
}
