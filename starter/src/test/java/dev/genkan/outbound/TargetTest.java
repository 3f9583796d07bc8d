package dev.genkan.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pure functions: nothing here opens a socket or looks a name up. */
class TargetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "127.0.0.1.",
                "127.1",
                "127.0.1",
                "2130706433",
                "0x7f000001",
                "0X7F.0.0.1",
                "0x7f.1",
                "0177.0.0.1",
                "017700000001",
                "127.000.000.001",
                "%31%32%37.0.0.1",
                "１２７．０．０．１",
                "127。0。0。1",
                "①②⑦.0.0.1",
                "site.test@127.0.0.1",
                "site.test:80@x@127.0.0.1",
                "127.0.0.1#@site.test",
                "127.0.0.1:"
            })
    void everySpellingOfAnIpv4AddressBecomesTheUsualOne(String written) throws FetchFailure {
        assertThat(Target.parse("http://" + written + "/").url()).isEqualTo("http://127.0.0.1/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://[0:0:0:0:0:0:0:1]:81           | http://[::1]:81/
            http://[::FFFF:127.0.0.1]/            | http://[::ffff:7f00:1]/
            '  HTTPS://Site.TEST/Path?Q=1#part  ' | https://site.test/Path?Q=1
            http://name:secret@site.test/         | http://site.test/
            http://my_site.test/                  | http://my_site.test/
            http://straße.test/                   | http://xn--strae-oqa.test/
            http://site.test/a b/ü?x=[1]&y=100%   | http://site.test/a%20b/%C3%BC?x=%5B1%5D&y=100%25
            http://site.test/😀/%2F               | http://site.test/%F0%9F%98%80/%2F
            http://site.test\\@other.test/?a\\b   | http://site.test/@other.test/?a%5Cb
            """)
    void aUrlIsReadAsBrowsersReadIt(String written, String read) throws FetchFailure {
        assertThat(Target.parse(written).url()).isEqualTo(read);
    }

    @Test
    void aLineBreakCannotStartAHeader() throws FetchFailure {
        assertThat(Target.parse("http://site.test/a\r\nX-Evil: 1").path()).isEqualTo("/a%0D%0AX-Evil:%201");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "site.test",
                "//site.test",
                "http:site.test",
                "http://",
                "http:///path",
                "http://:80/",
                "http://name@/",
                "file:///notes.txt",
                "ftp://site.test/",
                "jar:http://site.test/a!/b",
                "javascript:alert(1)",
                "data:,text",
                "http://site.test:0/",
                "http://site.test:65536/",
                "http://site.test:http/",
                "http://a b.test/",
                "http://256.0.0.1/",
                "http://1.2.3.4.5/",
                "http://4294967296/",
                "http://1-9.0.0.1/",
                "http://site.1/",
                "http://[::1/",
                "http://[1.2.3.4]/",
                "http://[fe80::1%25eth0]/",
                "http://site.test%00/",
                "http://site.test%40other.test/",
                "http://site.test%2Fother.test/"
            })
    void anythingElseIsInvalid(String written) {
        assertInvalid(written);
    }

    @Test
    void anEndlessUrlIsInvalid() {
        assertInvalid("http://site.test/" + "a".repeat(20_000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c                   | https://site.test:8443/a/c
            ../c                | https://site.test:8443/c
            ../../../c          | https://site.test:8443/c
            /c d                | https://site.test:8443/c%20d
            ?y=2                | https://site.test:8443/a/b?y=2
            '#part'             | https://site.test:8443/a/b?x=1
            //other.test        | https://other.test/
            http://0x7f.1/      | http://127.0.0.1/
            http://[::1]:81/    | http://[::1]:81/
            """)
    void aLocationIsResolvedAgainstTheRequest(String location, String read) throws FetchFailure {
        assertThat(Target.parse("https://site.test:8443/a/b?x=1")
                        .resolve(location)
                        .url())
                .isEqualTo(read);
    }

    private static void assertInvalid(String url) {
        assertThatThrownBy(() -> Target.parse(url))
                .isInstanceOfSatisfying(
                        FetchFailure.class,
                        failure -> assertThat(failure.reason()).isEqualTo(FetchFailure.Reason.INVALID_URL));
    }
}
