package dev.genkan.hub.bookmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {

    private static String table(String... dates) {
        return Stream.of(dates)
                .map(date -> "https://example.org,\"" + date + "\"\n")
                .collect(Collectors.joining("", "url,date\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1700000000",
                "1700000000.0",
                "1,700,000,000",
                "1.700000000E+09",
                "1700000000000000000",
                "45244.9259259259",
                "20231114221320",
                "2023-11-14 22:13:20",
                "2023-11-15T07:13:20+09:00",
                "2023-11-14 14:13:20 -0800",
                "2023/11/14 22:13:20 UTC",
                "14.11.2023 22:13:20",
                "14/11/23 22:13:20",
                "11/14/2023 10:13:20 PM",
                "Tue, 14 Nov 2023 22:13:20 GMT",
                "November 14th, 2023 at 10:13:20 pm",
                "14. November 2023 22:13:20",
                "Tue Nov 14 2023 23:13:20 GMT+0100 (Central European Standard Time)",
                "2023年11月14日 22:13:20"
            })
    void readsAnySpelling(String date) {
        assertThat(Reading.of(table(date)).only().added()).isEqualTo("2023-11-14T22:13:20Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yesterday",
                "1.7E+09",
                "2023",
                "2023-02-30",
                "23-11-14",
                "2023-11-14 10:00 IST",
                "99999999999999999999"
            })
    void warnsOfADateThatItCannotRead(String date) {
        Reading reading = Reading.of(table(date));
        assertThat(reading.only().added()).isNull();
        assertThat(reading.warnings).containsExactly(Remark.of("bookmarks.unreadableDate", date));
    }

    @ParameterizedTest
    @CsvSource({"25/03/2024, 2024-02-01T00:00:00Z", "03/25/2024, 2024-01-02T00:00:00Z"})
    void theColumnDecidesBetweenDayAndMonth(String later, String expected) {
        assertThat(Reading.of(table("01/02/2024", "2024-03-25", later))
                        .links
                        .get(0)
                        .added())
                .isEqualTo(expected);
    }

    @Test
    void refusesAColumnThatStaysAmbiguous() {
        for (String text :
                List.of(table("01/02/2024", "2024-03-25"), table("01/02/2024", "25/03/2024", "03/25/2024"))) {
            assertThat(Reading.refusal(text).remark())
                    .isEqualTo(Remark.of("bookmarks.ambiguousDate", 2L, "01/02/2024"));
        }
    }
}
