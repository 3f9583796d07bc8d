package dev.genkan;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.http.HttpRequest;
import java.util.List;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationContext;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClientManager;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.web.webauthn.management.WebAuthnRelyingPartyOperations;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The libraries that the starter brings switch nothing on in an application. */
class LibrariesTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void cborIsNeitherReadNorWritten() {
        byte[] emptyMap = {(byte) 0xA0};

        askForCbor(server).expect(406);
        server.guest()
                .send("POST", "/api/auth/login", "application/cbor", HttpRequest.BodyPublishers.ofByteArray(emptyMap))
                .expect(415);
    }

    @Test
    void unlessTheApplicationWantsIt() {
        try (Server own = Server.start(Host.class, List.of("genkan.cbor-enabled=true"))) {
            assertThat(askForCbor(own).expect(200).header("Content-Type")).startsWith("application/cbor");
        }
    }

    @Test
    void thereIsNoMailSenderOAuthClientOrFurtherSignInFilter() {
        ApplicationContext context =
                server.bean(RequestMappingHandlerAdapter.class).getApplicationContext();

        for (Class<?> type : List.of(
                JavaMailSender.class,
                ClientRegistrationRepository.class,
                OAuth2AuthorizedClientManager.class,
                WebAuthnRelyingPartyOperations.class)) {
            assertThat(requireNonNull(context).getBeanNamesForType(type))
                    .as(type.getName())
                    .isEmpty();
        }
        for (String path : List.of("/oauth2/authorization/github", "/webauthn/register", "/login/webauthn.js")) {
            server.admin().get(path).expect(404);
        }
    }

    private static Answer askForCbor(Server site) {
        return site.admin().with("Accept", "application/cbor").get("/api/auth/session");
    }
}
