package dev.genkan.hub;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.DefaultValue;

class SettingsDocTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(genkan\\.[\\w.-]+)` \\| `?([^`|]*)`? ?\\|");

    @Test
    void thePageListsExactlyTheCodesSettingsWithTheirDefaults() throws IOException {
        Map<String, String> documented = ROW.matcher(Files.readString(Path.of("..", "docs", "settings.md")))
                .results()
                .collect(toMap(row -> row.group(1), row -> row.group(2).strip()));
        Properties ofTheHub = new Properties();
        ofTheHub.load(
                new StringReader(Files.readString(Path.of("src", "main", "resources", "application.properties"))));
        Map<String, String> declared = new TreeMap<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.genkan").stream()
                        .filter(type -> type.isAnnotatedWith(ConfigurationProperties.class))
                        .map(JavaClass::reflect)
                        .forEach(type -> add(
                                type.getAnnotation(ConfigurationProperties.class)
                                        .value(),
                                type,
                                declared));
        declared.replaceAll(
                (name, usual) -> name.startsWith("genkan.import.") ? ofTheHub.getProperty(name, usual) : usual);

        assertThat(documented).containsExactlyInAnyOrderEntriesOf(declared);
    }

    private static void add(String prefix, Class<?> record, Map<String, String> settings) {
        for (Parameter part : record.getDeclaredConstructors()[0].getParameters()) {
            String name = prefix + "." + DataObjectPropertyName.toDashedForm(part.getName());
            DefaultValue usual = part.getAnnotation(DefaultValue.class);
            if (part.getType().isRecord()) {
                add(name, part.getType(), settings);
            } else {
                settings.put(name, usual == null ? "" : String.join(",", usual.value()));
            }
        }
    }
}
