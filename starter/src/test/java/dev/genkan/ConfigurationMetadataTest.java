package dev.genkan;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What an IDE reads to complete and explain {@code genkan.*}. */
class ConfigurationMetadataTest {
    @Test
    void everyPropertyIsListed() throws URISyntaxException {
        List<String> declared = new ClassFileImporter()
                .importPath(classes()).stream()
                        .filter(type -> type.isAnnotatedWith(ConfigurationProperties.class))
                        .map(JavaClass::reflect)
                        .flatMap(type -> names(prefix(type), type))
                        .toList();

        assertThat(declared).contains("genkan.session.cache.size").allMatch(name -> name.startsWith("genkan."));
        assertThat(listed().map(property -> property.path("name").asString())).containsAll(declared);
    }

    @Test
    void everyPropertyIsDescribedInPlainSentences() throws URISyntaxException {
        assertThat(listed())
                .isNotEmpty()
                .allSatisfy(property -> assertThat(property.path("description").asString(""))
                        .as(property.path("name").asString())
                        .endsWith(".")
                        .doesNotContain("{@"));
    }

    private static String prefix(Class<?> type) {
        ConfigurationProperties properties = type.getAnnotation(ConfigurationProperties.class);
        return properties.value().isEmpty() ? properties.prefix() : properties.value();
    }

    private static Stream<String> names(String name, Class<?> type) {
        if (!type.isRecord()) {
            return Stream.of(name);
        }
        return Stream.of(type.getRecordComponents())
                .flatMap(part ->
                        names(name + "." + DataObjectPropertyName.toDashedForm(part.getName()), part.getType()));
    }

    private static Stream<JsonNode> listed() throws URISyntaxException {
        Path file = classes().resolve("META-INF/spring-configuration-metadata.json");
        return JsonMapper.shared().readTree(file).required("properties").valueStream();
    }

    private static Path classes() throws URISyntaxException {
        return Path.of(Internal.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }
}
