package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Crème brûlée – l’été",
        "windows-1252, Größe",
        "windows-1250, Zażółć gęślą jaźń",
        "windows-1250, Příliš žluťoučký kůň",
        "windows-1254, Yağmurlu bir kış günü",
        "x-MacRoman, Crème brûlée für Gäste",
        "windows-1251, Рецепты на каждый день недели",
        "windows-1251, Гове Думиру",
        "windows-31j, 週末のカレー作りと家庭菜園の入門ガイド",
        "GB18030, 家庭菜园入门指南和我们的周末生活"
    })
    void guessesALegacyCodePageAndSaysSoOnce(String charset, String title) {
        Reading reading =
                Reading.of(("url,title\nhttps://example.org," + title + "\n").getBytes(Charset.forName(charset)));
        assertThat(reading.only().title()).isEqualTo(title);
        assertThat(reading.warnings).containsExactly(new Remark("bookmarks.guessedEncoding", List.of(charset)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, windows-1252",
        "UTF-8, UTF-16",
        "windows-1251, UTF-8",
        "windows-1251, ISO-8859-1",
        "KOI8-R, KOI8-R"
    })
    void theBytesCountForMoreThanTheDeclaration(String real, String declared) {
        String text = Reading.netscape("<META CONTENT=\"text/html; charset=" + declared + "\">"
                + "<DT><A HREF=\"https://example.org\">Рецепты на каждый день</A>");
        assertThat(Reading.of(text.getBytes(Charset.forName(real))).only().title())
                .isEqualTo("Рецепты на каждый день");
    }

    @Test
    void findsTheOnlyAccentAtTheEnd() {
        String text = "url,title\n" + "https://example.org,Plain\n".repeat(10_000) + "https://example.org,Café";
        assertThat(Reading.of(text.getBytes(ISO_8859_1)).links.get(10_000).title())
                .isEqualTo("Café");
    }

    @Test
    void oneBrokenByteDoesNotSpoilUtf8() {
        byte[] content = "url,title\nhttps://example.org,Crème 豆腐 🍜?".getBytes(UTF_8);
        content[content.length - 1] = (byte) 0xE9;
        Reading reading = Reading.of(content);
        assertThat(reading.only().title()).isEqualTo("Crème 豆腐 🍜\uFFFD");
        assertThat(reading.warningKeys()).containsExactly("bookmarks.brokenCharacters");
    }

    @Test
    void dropsControlCharacters() {
        Bookmark link = Reading.of(
                        "[{\"href\": \"https://example.org/\\u0000\", \"extended\": \"a\\u0007\\r\\n\\tb\\ud800\"}]")
                .only();
        assertThat(link.url()).isEqualTo("https://example.org/");
        assertThat(link.description()).isEqualTo("a\n\tb");
    }
}
