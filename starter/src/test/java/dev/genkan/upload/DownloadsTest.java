package dev.genkan.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.example.files.FileHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ContentDisposition;

class DownloadsTest {
    private final Server server = Server.shared(FileHost.class, Storage.SQLITE);
    private final Client user = server.newUser();

    @Test
    void anImageIsShownAsWhatItIsAndOnlyToItsOwner() {
        byte[] png = Pictures.png(8, 8);
        String path = upload("Küste; 海.html", png);

        Answer answer = user.get(path).expect(200);

        assertThat(answer.bytes()).isEqualTo(png);
        assertThat(answer.header("Content-Type")).isEqualTo("image/png");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(answer.header("Cache-Control")).startsWith("private");
        assertThat(answer.headers("Vary")).contains("Cookie");
        ContentDisposition disposition = ContentDisposition.parse(answer.header("Content-Disposition"));
        assertThat(disposition.isInline()).isTrue();
        assertThat(disposition.getFilename()).isEqualTo("Küste; 海.html");
        server.newUser().get(path).expect(404);
        server.guest().get(path).expect(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<html><script>alert(1)</script>", "alert(1)", "%PDF-1.7", "<?xml version='1.0'?><a/>", ""})
    void anythingElseCanOnlyBeSaved(String content) {
        Answer answer = user.get(upload("picture.png", content.getBytes(UTF_8))).expect(200);

        assertThat(answer.text()).isEqualTo(content);
        assertThat(answer.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(answer.header("Content-Disposition")).startsWith("attachment");
    }

    @Test
    void anSvgIsDrawnButItsScriptDoesNotRun() {
        String svg = """
                <svg xmlns="http://www.w3.org/2000/svg" onload="this.setAttribute('class', 'ran')">
                <text y="20">drawn</text><script>document.documentElement.setAttribute('class', 'ran')</script></svg>""";
        Page page = Chromium.open(user, 400, 300);

        page.navigate(upload("logo.svg", svg.getBytes(UTF_8)));

        assertThat(page.content()).contains(">drawn</text>").doesNotContain("class=\"ran\"");
        assertThat(page.evaluate("window.origin")).isEqualTo("null");
        page.context().close();
    }

    @Test
    void rangesAreServedAcrossChunks() {
        int size = Contents.CHUNK + 100;
        byte[] content = new byte[size];
        new Random(1).nextBytes(content);
        String path = upload("data.bin", content);

        Answer middle = user.with("Range", "bytes=262140-262149").get(path).expect(206);
        assertThat(middle.bytes()).isEqualTo(Arrays.copyOfRange(content, 262_140, 262_150));
        assertThat(middle.header("Content-Range")).isEqualTo("bytes 262140-262149/" + size);
        assertThat(user.with("Range", "bytes=-3").get(path).expect(206).bytes())
                .isEqualTo(Arrays.copyOfRange(content, size - 3, size));
        assertThat(user.with("Range", "bytes=1-9999999").get(path).expect(206).bytes())
                .hasSize(size - 1);
        assertThat(user.with("Range", "bytes=" + size + "-")
                        .get(path)
                        .expect(416)
                        .header("Content-Range"))
                .isEqualTo("bytes */" + size);
        for (String ignored :
                List.of("bytes=0-1,5-6", "bytes=9-1", "lines=1-2", "bytes=x", "bytes=99999999999999999999-")) {
            assertThat(user.with("Range", ignored).get(path).expect(200).bytes())
                    .hasSize(size);
        }
        user.with("Range", "bytes=0-1").with("If-Range", "\"other\"").get(path).expect(200);
    }

    @Test
    void headAndConditionalRequestsSendNoBodyButKeepTheSandbox() {
        String path = upload("note.txt", "hello".getBytes(UTF_8));

        Answer head = user.send("HEAD", path, null, java.net.http.HttpRequest.BodyPublishers.noBody())
                .expect(200);
        Answer unchanged =
                user.with("If-None-Match", head.header("ETag")).get(path).expect(304);

        assertThat(head.header("Content-Length")).isEqualTo("5");
        assertThat(unchanged.header("Content-Security-Policy")).startsWith("sandbox;");
    }

    private String upload(String name, byte[] content) {
        return "/api/attachments/"
                + user.upload("/api/attachments", name, content).expect(200).id();
    }
}
