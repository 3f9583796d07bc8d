package dev.genkan.hub.bookmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "title,url,time_added,cursor,tags,status\nTides,\"https://example.org/t/4,5\",1700000000,81,sea life|Küste,unread",
                "title,url,time_added,tags,status\nTides,\"https://example.org/t/4,5\",1700000000,sea life|Küste,unread"
            })
    void readsPocketWithOrWithoutCursor(String text) {
        Bookmark link = Reading.of(text).only();
        assertThat(link.url()).isEqualTo("https://example.org/t/4,5");
        assertThat(link.tags()).containsExactly("sea life", "Küste");
        assertThat(link.unread()).isTrue();
    }

    @Test
    void readsTheStatesAndTagsOfInstapaper() throws IOException {
        List<Bookmark> links = Reading.of(Reading.fixture("instapaper.csv")).links;
        assertThat(links).extracting(Bookmark::folders).containsExactly(List.of("Unread"), List.of("Archive"));
        assertThat(links).extracting(Bookmark::tags).containsExactly(List.of(), List.of("a", "b, c"));
        assertThat(links).extracting(Bookmark::unread).containsExactly(true, false);
        assertThat(links).extracting(Bookmark::archived).containsExactly(false, true);
    }

    @Test
    void readsTheFoldersAndFavouritesOfRaindrop() throws IOException {
        Bookmark link = Reading.of(Reading.fixture("raindrop.csv")).links.get(0);
        assertThat(link.folders()).containsExactly("Garden", "Tools");
        assertThat(link.pinned()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title;URL\nTides;https://example.org/a\n",
                "TITLE\tLINK\nTides\thttps://example.org/a\n",
                "```csv\nTitle,URL\nTides,https://example.org/a\n```",
                "Title,ＵＲＬ\n\u001B[32mTides\u001B[0m,https://example.org/a\n",
                "sep=;\nTitle;URL\nTides;https://example.org/a\n",
                "Links\n\nTitle,URL\n,\nTides,https://example.org/a\n,\n\n",
                "Links,\nTitle,URL\nTides,https://example.org/a\nTitle,URL\n",
                "Source,https://example.org\nTitle,URL\nTides,https://example.org/a\n",
                ", Title , URL \n, \"Tides\" , https://example.org/a\n",
                "Name,Address,Homepage\nTides,1 Main Street,https://example.org/a\n",
                "Tides,https://example.org/a\n",
                "https://example.org/a,Tides\n"
            })
    void findsTheColumns(String text) {
        Reading reading = Reading.of(text);
        assertThat(reading.format).isEqualTo("csv");
        assertThat(reading.only().url()).isEqualTo("https://example.org/a");
        assertThat(reading.only().title()).isEqualTo("Tides");
        assertThat(reading.skipped).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Unread., true", "ｕｎｒｅａｄ, true", "later, false"})
    void understandsAStatusOrWarns(String status, boolean understood) {
        Reading reading = Reading.of("url,time_added,status\nhttps://example.org,," + status);
        assertThat(reading.only().unread()).isEqualTo(understood);
        assertThat(reading.warnings).hasSize(understood ? 0 : 1);
    }

    @Test
    void aSingleColumnKeepsItsCommas() {
        assertThat(Reading.of("URL\nhttps://example.org/4,5\n").only().url()).isEqualTo("https://example.org/4,5");
    }

    @Test
    void accountsForEveryRow() {
        Reading reading = Reading.of("title,url\nNo address,\n\nB,about:blank\nC,https://example.org/4,5\n");
        assertThat(reading.skipped).containsExactly("ROW 2 bookmarks.noAddress");
        assertThat(reading.places).containsExactly(Place.row(4), Place.row(5));
        assertThat(reading.warningKeys()).containsExactly("bookmarks.extraCells");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "https://exam|cutOffRow",
                "https://example.org,\"Ti|unclosedCell",
                "https://example.org,\"A\" b|strayQuote"
            })
    void namesTheDamagedRow(String last, String key) {
        assertThat(Reading.refusal("url,title\nhttps://example.org,A\n" + last).remark())
                .isEqualTo(Remark.of("bookmarks." + key, 3L));
    }

    @Test
    void leavesTheApostrophesOfOtherPeoplesFiles() {
        assertThat(Reading.of("url,title\nhttps://example.org,'=1\n").only().title())
                .isEqualTo("'=1");
    }
}
