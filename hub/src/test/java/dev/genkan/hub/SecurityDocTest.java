package dev.genkan.hub;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SecurityDocTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern CITATION = Pattern.compile("`([A-Z]\\w*Test)\\.(\\w+)`");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| (\\d+\\.\\d+\\.\\d+) \\|[^|]+\\| (.+) \\|$");

    @Test
    void everyCitedTestExists() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("starter", "hub")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/test/java"))) {
                files.forEach(sources::add);
            }
        }

        assertThat(CITATION.matcher(page()).results().toList())
                .isNotEmpty()
                .allSatisfy(cited -> assertThat(sources)
                        .filteredOn(file -> file.endsWith(cited.group(1) + ".java"))
                        .as(cited.group())
                        .anySatisfy(
                                file -> assertThat(Files.readString(file)).contains("void " + cited.group(2) + "(")));
    }

    @Test
    void everyRequirementHasOneVerdictAndNoneIsMetWithoutATest() throws IOException {
        List<MatchResult> rows = ROW.matcher(page()).results().toList();

        assertThat(rows).map(row -> row.group(1)).hasSize(110).doesNotHaveDuplicates();
        assertThat(rows)
                .map(row -> row.group(2))
                .allMatch(verdict ->
                        verdict.matches("\\*\\*(Departed|Not met|Not applicable|Operator|Documented)\\.\\*\\* .+")
                                || CITATION.matcher(verdict).lookingAt());
    }

    private static String page() throws IOException {
        return Files.readString(ROOT.resolve("docs/security.md"));
    }
}
