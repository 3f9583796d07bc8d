package dev.genkan.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlSanitizerTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "<scr<script>ipt>alert(1)</script>",
                "<img src=x onerror=alert(1)>",
                "<p onclick='alert(1)' style='position:fixed' id=main class=button>x</p>",
                "<a href='javascript:alert(1)'>x</a>",
                "<a href=' JaVaScRiPt:alert(1)'>x</a>",
                "<a href='java&#9;script:alert(1)'>x</a>",
                "<a href='&#106;avascript&colon;alert(1)'>x</a>",
                "<a href='\u0001javascript:alert(1)'>x</a>",
                "<a href='data:text/html,x'>x</a>",
                "<a href=vbscript:x>x</a>",
                "<img src='data:image/svg+xml,x' srcset='x 1x' name=cookie>",
                "<svg onload=alert(1)><a xlink:href=x>x</a></svg>",
                "<math><mtext><table><mglyph><style><!--</style><img title='--><img src=x onerror=alert(1)>'>",
                "<noscript><p title='</noscript><img src=x onerror=alert(1)>'>",
                "<select><style><script>alert(1)</script>",
                "<iframe srcdoc=x></iframe><object data=x></object><embed src=x>",
                "<style>*{display:none}</style>",
                "<base href=/x><meta http-equiv=refresh content=0><link rel=stylesheet href=x>",
                "<form action=/x><input type=password name=p><button>Go</button><textarea></textarea></form>",
                "<details open ontoggle=alert(1) hx-get=/x data-copy=x>",
                "<code class='language-js button'>x</code>"
            })
    void nothingThatActsIsLeft(String hostile) {
        List<Element> left =
                Jsoup.parseBodyFragment(HtmlSanitizer.sanitize(hostile)).select("body *");

        assertThat(left).allSatisfy(element -> {
            assertThat(element.tagName()).isIn("p", "a", "img", "table", "tbody", "tr", "td", "details", "code");
            assertThat(element.attributes())
                    .allMatch(attribute -> attribute.getKey().matches("href|src|title|rel"));
            assertThat(element.attr("href") + element.attr("src")).doesNotContain(":");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h2>Title</h2><p><em>a</em> <strong>b</strong> <del>c</del></p><blockquote><p>d</p></blockquote>",
                "<pre><code class=\"language-java\">List&lt;String&gt; a &amp; b</code></pre>",
                "<ol start=\"3\"><li>中文 عربي</li></ol>",
                "<table><tbody><tr><td align=\"right\">1</td></tr></tbody></table>",
                "<img src=\"/api/files/1\" alt=\"A cat\" />"
            })
    void whatMarkdownMakesIsKept(String html) {
        assertThat(HtmlSanitizer.sanitize(html)).isEqualTo(html);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://site.test/?a=1&b=2", "mailto:someone@site.test", "/cards#top"})
    void aLinkKeepsItsAddressAndGivesNothingAway(String address) {
        Element link = Jsoup.parse(HtmlSanitizer.sanitize("<a href='" + address + "' target=_top rel=opener>x</a>"))
                .expectFirst("a");

        assertThat(link.attr("href")).isEqualTo(address);
        assertThat(link.attr("rel").split(" ")).containsExactlyInAnyOrder("nofollow", "noopener", "noreferrer");
        assertThat(link.hasAttr("target")).isFalse();
    }

    @Test
    void theOnlyInputIsACheckboxThatCannotBeChanged() {
        Document page = Jsoup.parse(HtmlSanitizer.sanitize(
                "<input type=CHECKBOX checked name=a><input type=checkbox type=text><input type=text><input>"));

        assertThat(page.select("input"))
                .hasSize(2)
                .allMatch(input -> input.is("[type=checkbox][disabled]:not([name])"));
        assertThat(page.select("input[checked]")).hasSize(1);
    }

    @Test
    void theResultCannotLeaveItsElementOrNestWithoutEnd() {
        assertThat(HtmlSanitizer.sanitize("</div></main><b>open")).isEqualTo("<b>open</b>");
        assertThat(HtmlSanitizer.sanitize("<blockquote>".repeat(20_000))).hasSizeLessThan(10_000);
    }
}
