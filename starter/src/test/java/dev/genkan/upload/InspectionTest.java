package dev.genkan.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.problem.Refusal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.unit.DataSize;

class InspectionTest {
    private static final UploadKind IMAGE = UploadKind.image("image", DataSize.ofMegabytes(1));
    private static final String SVG = "<svg xmlns=\"http://www.w3.org/2000/svg\"><title>A</title></svg>";

    private final Path folder;

    InspectionTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @CsvSource({
        ".png, image/png",
        ".jpg, image/jpeg",
        "-cmyk.jpg, image/jpeg",
        ".gif, image/gif",
        ".webp, image/webp",
        "-alpha.webp, image/webp",
        "-lossless.webp, image/webp",
        ".avif, image/avif",
        ".ico, image/vnd.microsoft.icon"
    })
    void everyFormatIsRecognisedAndMeasuredExactly(String ending, String type) throws IOException {
        byte[] image = image(ending);

        assertThat(admit(image, withPixels(1_200))).isEqualTo(type);
        assertThatThrownBy(() -> admit(image, withPixels(1_199))).hasMessage("TOO_MANY_PIXELS");
    }

    @ParameterizedTest
    @ValueSource(strings = {".png", ".jpg", ".gif", ".webp", "-alpha.webp", "-lossless.webp", ".avif", ".ico"})
    void damageCausesNothingButARefusal(String ending) throws IOException {
        byte[] good = image(ending);
        for (int at = 0; at < Math.min(good.length, 300); at += 3) {
            byte[] changed = good.clone();
            changed[at] = (byte) ~changed[at];
            for (byte[] damaged : List.of(changed, Arrays.copyOf(good, at))) {
                try {
                    assertThat(admit(damaged, IMAGE)).startsWith("image/");
                } catch (Refusal refusal) {
                    assertThat(refusal.code()).isIn("FILE_TYPE_NOT_ALLOWED", "IMAGE_UNREADABLE", "TOO_MANY_PIXELS");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 65_536, Integer.MAX_VALUE, -1})
    void aSmallFileThatDeclaresAHugePictureIsRefused(int side) throws IOException {
        byte[] png =
                ByteBuffer.wrap(image(".png")).putInt(16, side).putInt(20, side).array();

        assertThatThrownBy(() -> admit(png, IMAGE)).hasMessage("TOO_MANY_PIXELS");
    }

    @Test
    void aHugePictureCannotHideBehindASmallCanvasOrIconDirectory() throws IOException {
        byte[] gif = image(".gif");
        ByteBuffer.wrap(gif).putInt(new String(gif, ISO_8859_1).indexOf(",\0\0\0\0") + 5, 0x7F7F_7F7F);
        byte[] png = ByteBuffer.wrap(image(".png"))
                .putInt(16, 30_000)
                .putInt(20, 30_000)
                .array();
        byte[] icon = ByteBuffer.allocate(22 + png.length)
                .put(HexFormat.of().parseHex("00000100010010100000010020005400000016000000"))
                .put(png)
                .array();

        assertThatThrownBy(() -> admit(gif, IMAGE)).hasMessage("TOO_MANY_PIXELS");
        assertThatThrownBy(() -> admit(icon, IMAGE)).hasMessage("TOO_MANY_PIXELS");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "\uFEFF", "\n  ", "<?xml version=\"1.0\"?>\n", "<!-- Drawn by hand -->\n", "<!DOCTYPE svg>"})
    void anSvgIsRecognisedHoweverItBegins(String start) throws IOException {
        assertThat(admit((start + SVG).getBytes(UTF_8), IMAGE)).isEqualTo("image/svg+xml");
    }

    @Test
    void anSvgCannotHaveTheServerReadAFile() throws IOException {
        Path definitions = Files.writeString(folder.resolve("own.dtd"), "<!ENTITY ns \"http://www.w3.org/2000/svg\">");
        String svgOnlyIfRead = "<?xml version=\"1.0\"?><!DOCTYPE s:svg SYSTEM \"" + definitions.toUri()
                + "\"><s:svg xmlns:s=\"&ns;\"/>";

        assertThatThrownBy(() -> admit(svgOnlyIfRead.getBytes(UTF_8), IMAGE)).hasMessage("FILE_TYPE_NOT_ALLOWED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "plain text", "<html><body>" + SVG, "<?xml version=\"1.0\"?><note/>", "%PDF-1.7", "#!/bin/sh"
            })
    void whatIsNoImageIsRefused(String content) {
        assertThatThrownBy(() -> admit(content.getBytes(UTF_8), IMAGE)).hasMessage("FILE_TYPE_NOT_ALLOWED");
    }

    @ParameterizedTest
    @CsvSource({
        "000000186674797069736f6d0000020069736f6d69736f32, video/mp4",
        "00000018667479706d703432000000006d70343269736f6d, video/mp4",
        "0000001466747970717420200000020071742020, video/quicktime",
        "1a45dfa39f4286810142f7810142f2810442f381084282847765626d4287810242858102, video/webm"
    })
    void videoIsRecognisedByItsHeader(String header, String type) throws IOException {
        byte[] video = Arrays.copyOf(HexFormat.of().parseHex(header), 200);

        assertThat(admit(video, UploadKind.video("video", IMAGE.maxSize()))).isEqualTo(type);
    }

    private String admit(byte[] content, UploadKind kind) throws IOException {
        return Inspection.admit(Files.write(folder.resolve("upload"), content), kind);
    }

    private static UploadKind withPixels(long most) {
        return new UploadKind("small", IMAGE.mediaTypes(), IMAGE.maxSize(), most);
    }

    private static byte[] image(String ending) throws IOException {
        return new ClassPathResource("images/40x30" + ending).getContentAsByteArray();
    }
}
