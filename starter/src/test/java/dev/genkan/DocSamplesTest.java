package dev.genkan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the Java in the guides, as the members of one class for each page, against the public API alone. */
class DocSamplesTest {
    private static final Pattern SAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final List<String> PACKAGES = List.of(
            "java.io",
            "java.nio.file",
            "java.time",
            "java.util",
            "jakarta.servlet.http",
            "jakarta.validation",
            "jakarta.validation.constraints",
            "org.springframework.context",
            "org.springframework.context.annotation",
            "org.springframework.context.event",
            "org.springframework.http",
            "org.springframework.util.unit",
            "org.springframework.security.config.annotation.web.builders",
            "org.springframework.security.web",
            "org.springframework.web.bind.annotation",
            "org.springframework.web.multipart",
            "org.springframework.web.servlet");
    private static final String IMPORTS = Stream.concat(
                    PACKAGES.stream().map(name -> name + ".*"),
                    new ClassFileImporter()
                                    .withImportOption(new ImportOption.DoNotIncludeTests())
                                    .withImportOption(
                                            file -> !file.contains("/templates/") && !file.contains("/testsupport/"))
                                    .importPackages("dev.genkan")
                                    .stream()
                                    .filter(type -> type.isTopLevelClass()
                                            && type.getModifiers().contains(JavaModifier.PUBLIC)
                                            && !type.isAnnotatedWith(Internal.class))
                                    .map(type -> type.getName()))
            .map(name -> "import " + name + ";")
            .collect(joining());

    @ParameterizedTest
    @ValueSource(strings = {"starter", "permissions-and-plans", "console", "pages-and-forms", "foreign-apis"})
    void theSamplesOfAGuideCompile(String page, @TempDir Path folder) throws IOException {
        String members = SAMPLE.matcher(Files.readString(Path.of("..", "docs", page + ".md")))
                .results()
                .map(sample -> sample.group(1))
                .collect(joining("\n"));
        Path source = Files.writeString(folder.resolve("Samples.java"), IMPORTS + "class Samples {\n" + members + "}");
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        complaints,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());

        assertThat(members).isNotBlank();
        assertThat(status).as(complaints.toString(UTF_8)).isZero();
    }
}
