package dev.genkan.hub.bookmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReaderTest {

    private static Reading read(String entries) {
        return Reading.of(Reading.netscape(entries));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1700000000", "1700000000000", "1700000000000000"})
    void readsDatesInAnyUnit(String date) {
        assertThat(read("<DT><A HREF=\"https://example.org\" ADD_DATE=\"" + date + "\">A</A>")
                        .only()
                        .added())
                .isEqualTo("2023-11-14T22:13:20Z");
    }

    @Test
    void decodesReferencesOnceAndOnlyWithTheirSemicolon() {
        Bookmark link =
                read("<DT><A HREF=\"https://example.org/m?a=1&amp;b=2&copy=2&reg\">Salt &amp; Vinegar&#39;s &amp;lt;</A>")
                        .only();
        assertThat(link.url()).isEqualTo("https://example.org/m?a=1&b=2&copy=2&reg");
        assertThat(link.title()).isEqualTo("Salt & Vinegar's &lt;");
    }

    @Test
    void keepsFoldersApartAndTheirDescriptionsFromLinks() {
        Reading reading = read("""
                <DT><A HREF="place:sort=8">Top</A>
                <DT><H3>Рецепты</H3><DD>Of the folder
                <DL><p><DT><H3>Tools</H3><DL><p><DT><A HREF="https://example.org/a">A</A></DL><p></DL><p>
                <DT><H3>Coding</H3><DL><p><DT><H3>Tools</H3><DL><p><DT><A HREF="https://example.org/a">B</A></DL></DL>""");
        assertThat(reading.links)
                .extracting(Bookmark::folders)
                .containsExactly(List.of(), List.of("Рецепты", "Tools"), List.of("Coding", "Tools"));
        assertThat(reading.links).extracting(Bookmark::description).containsOnly("");
        assertThat(reading.places).containsExactly(Place.line(3), Place.line(5), Place.line(6));
    }

    @Test
    void readsTheAdditionsOfLinkding() {
        Bookmark link = read("""
                <DT><A HREF="https://example.org" TOREAD="1" TAGS="slow cooking,soup,,linkding:archived,">A</A>
                <DD>Theirs[linkding-notes]Mine
                too[/linkding-notes]""").only();
        assertThat(link)
                .isEqualTo(new Bookmark(
                        "https://example.org",
                        "A",
                        "Theirs",
                        "Mine\ntoo",
                        List.of("slow cooking", "soup"),
                        List.of(),
                        null,
                        true,
                        true,
                        false));
    }

    @Test
    void unescapedMarkupAndOpenTagsLoseNoLink() {
        Reading reading = read("""
                <DT><A HREF="javascript:write('<dd><a href=x>')">The <title> tag
                <DD>When to use <script> or <a> & "why" <!--<br>Next<br />Last
                <DT> <A HREF=https://example.org>B</A>""");
        assertThat(reading.links)
                .extracting(Bookmark::url)
                .containsExactly("javascript:write('<dd><a href=x>')", "https://example.org");
        assertThat(reading.links.get(0).title()).isEqualTo("The <title> tag");
        assertThat(reading.links.get(0).description())
                .isEqualTo("When to use <script> or <a> & \"why\" <!--\nNext\nLast");
    }

    @Test
    void accountsForDamage() {
        Reading reading =
                Reading.of("<DL><DT><A NAME=x>A</A>\n<DT><A HREF=\"https://example.org\" ADD_DATE=\"soon\">B");
        assertThat(reading.only().added()).isNull();
        assertThat(reading.skipped).containsExactly("LINE 1 bookmarks.noAddress");
        assertThat(reading.warningKeys()).containsExactly("bookmarks.unreadableDate", "bookmarks.endsEarly");
        assertThat(Reading.refusal(Reading.netscape("<DT><A HREF=\"a>A</A>\n<DT><A HREF=\"b\">B</A>"))
                        .remark())
                .isEqualTo(Remark.of("bookmarks.openQuote", 3L));
    }

    @Test
    void passesOverAnIconOfAnySize() {
        String icon = "A".repeat(2 * Limits.ENTRY);
        assertThat(read("<DT><A HREF=\"https://example.org\" ICON=\"" + icon + "\" TAGS=\"a\">A</A>")
                        .only()
                        .tags())
                .containsExactly("a");
    }

    @Test
    void pocketsHeadingsAreStates() throws IOException {
        List<Bookmark> links = Reading.of(Reading.fixture("pocket.html")).links;
        assertThat(links).extracting(Bookmark::unread).containsExactly(true, false);
        assertThat(links).extracting(Bookmark::archived).containsExactly(false, true);
    }
}
