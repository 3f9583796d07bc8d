package dev.genkan.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyLimitsTest {
    private static final int MEGABYTE = 1024 * 1024;

    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @Test
    void aBodyMayHaveOneMegabyteAndNoByteMore() {
        server.admin().post("/api/echo", json(MEGABYTE)).expect(200);

        Answer refused = server.admin().post("/api/echo", json(MEGABYTE + 1)).expect(413);

        assertThat(refused.json().path("detail").asString()).isEqualTo("That is too large. The limit is 1 MB.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/echo", "/api/auth/login"})
    void aBodyThatDoesNotSayItsLengthIsCounted(String path) {
        Answer answer = server.admin().send("POST", path, "application/json", chunked(json(MEGABYTE + 1)));

        assertThat(answer.expect(413).code()).isEqualTo("TOO_LARGE");
    }

    @Test
    void aFormThatDoesNotSayItsLengthIsBoundedToo() {
        BodyPublisher form = chunked("login=root&password=" + "a".repeat(3 * MEGABYTE));

        server.guest()
                .send("POST", "/login", "application/x-www-form-urlencoded", form)
                .expect(413);
    }

    @Test
    void aRouteCanHaveALimitOfItsOwn() {
        assertThat(server.admin()
                        .upload("/api/files", "a.bin", new byte[2048])
                        .expect(200)
                        .json()
                        .path("size")
                        .asInt())
                .isEqualTo(2048);

        assertThat(server.admin()
                        .upload("/api/files", "a.bin", new byte[64 * 1024])
                        .expect(413)
                        .text())
                .contains("The limit is 2 KB.");
    }

    @ParameterizedTest
    @CsvSource({"2048,200", "65536,413"})
    void anUploadThatDoesNotSayItsLengthMeetsItsRoutesLimit(int size, int status) {
        String body = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n"
                + "x".repeat(size) + "\r\n--edge--\r\n";

        server.admin()
                .send("POST", "/api/files", "multipart/form-data; boundary=edge", chunked(body))
                .expect(status);
    }

    private static String json(int bytes) {
        return "{\"a\":\"" + "x".repeat(bytes - 8) + "\"}";
    }

    private static BodyPublisher chunked(String body) {
        return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)));
    }
}
