package dev.genkan.hub;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessagePattern;
import com.microsoft.playwright.Page;
import dev.genkan.language.Language;
import dev.genkan.language.Texts;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Storage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every bundle of starter and hub against its English. */
class TranslationsTest {
    private static final List<Path> MODULES = List.of(Path.of("..", "starter", "src", "main"), Path.of("src", "main"));
    private static final Pattern USED =
            Pattern.compile("(?:page\\.text|Message\\.of|\\.hint|\\.label)\\(\\s*\"([\\w.-]+)\"\\s*[,)]");
    private static final Pattern REFUSED = Pattern.compile("Refusal\\.of\\(\\s*HttpStatus\\.\\w+,\\s*\"(\\w+)\"");

    @ParameterizedTest
    @EnumSource(value = Language.class, names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
    void aLanguageHasEveryKeyWithItsPlaceholders(Language language) throws IOException {
        for (Path english : files(".en.properties")) {
            Map<String, String> original = load(english);
            Map<String, String> translated = load(english.resolveSibling(
                    english.getFileName().toString().replace(".en.", "." + language.code() + ".")));

            assertThat(translated.keySet()).as("%s", english).containsExactlyInAnyOrderElementsOf(original.keySet());
            translated.forEach((key, text) -> {
                assertThat(placeholders(text)).as(key).isEqualTo(placeholders(original.get(key)));
                // ICU takes this apostrophe for a quotation mark.
                assertThat(text).as(key).isNotBlank().doesNotContain("'");
            });
        }
    }

    @Test
    void everyKeyThatTheCodeNamesExistsOnce() throws IOException {
        List<String> keys = new ArrayList<>();
        for (Path english : files(".en.properties")) {
            keys.addAll(load(english).keySet());
        }
        Set<String> named = new TreeSet<>();
        for (Path source :
                Stream.concat(files(".java").stream(), files(".jte").stream()).toList()) {
            String code = Files.readString(source);
            USED.matcher(code).results().forEach(key -> named.add(key.group(1)));
            REFUSED.matcher(code).results().forEach(refusal -> named.add("error." + refusal.group(1)));
        }

        assertThat(keys).doesNotHaveDuplicates();
        assertThat(named)
                .hasSizeGreaterThan(500)
                .filteredOn(key -> !keys.contains(key))
                .isEmpty();
    }

    @Test
    void arabicHasItsOwnPlurals() {
        Texts texts = Visits.hub(Storage.SQLITE).bean(Texts.class);

        assertThat(Stream.of(1, 2, 3, 11)
                        .map(count ->
                                texts.get(Language.ARABIC, "home.count", count).replaceAll("\\p{N}", "")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theArabicPagesRunFromRightToLeft() {
        Client user = Visits.newUser(Storage.SQLITE);
        Visits.save(user, "Example (2)", "https://example.org/", "عمل");
        Visits.note(user, "ملاحظة", "- [ ] شاي");
        Page page = Chromium.open(user, 1440, 900);

        page.navigate("/ar");

        assertThat(page.locator(".sidebar").boundingBox().x)
                .isGreaterThan(page.locator("#results").boundingBox().x);
        assertThat(page.locator("h1").innerText()).matches("[\\p{IsArabic}\\p{M} ]+");
        Chromium.look(page, "arabic");
        page.locator(".names a[data-card]").click();
        assertThat(page.locator("#dialog time").innerText()).doesNotContainPattern("[A-Za-z]");
        page.navigate("/profile");
        assertThat(page.url()).endsWith("/ar/profile");
        Chromium.look(page, "arabic-profile");
        assertThat(Chromium.problems(page)).isEmpty();
    }

    private static Set<String> placeholders(String text) {
        MessagePattern pattern = new MessagePattern(text);
        return IntStream.range(0, pattern.countParts())
                .mapToObj(pattern::getPart)
                .filter(part -> part.getType().name().matches("ARG_(NAME|NUMBER)"))
                .map(pattern::getSubstring)
                .collect(toSet());
    }

    private static Map<String, String> load(Path file) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(file)));
        return texts.stringPropertyNames().stream().collect(toMap(key -> key, texts::getProperty));
    }

    private static List<Path> files(String ending) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path module : MODULES) {
            try (Stream<Path> all = Files.walk(module)) {
                all.filter(file -> file.toString().endsWith(ending)).forEach(files::add);
            }
        }
        return files;
    }
}
