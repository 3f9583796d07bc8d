package dev.genkan;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the starter to public-api.txt, which lists what applications may rely on. */
class PublicApiTest {
    private static final List<Class<?>> TYPES = new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .withImportOption(file -> !file.contains("/templates/") && !file.contains("/testsupport/"))
                    .importPackages("dev.genkan")
                    .stream()
                    .<Class<?>>map(JavaClass::reflect)
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();
    private static final List<String> API = TYPES.stream()
            .filter(PublicApiTest::isOffered)
            .flatMap(PublicApiTest::describe)
            .toList();

    @Test
    void nothingIsTakenAwayAndNothingAddedByAccident() throws IOException {
        Files.write(Path.of("target", "public-api.txt"), API);
        Set<String> promised = new LinkedHashSet<>(Files.readAllLines(Path.of("public-api.txt")));

        assertThat(promised.stream().filter(line -> !API.contains(line)))
                .as("promised, and gone")
                .isEmpty();
        assertThat(API.stream().filter(line -> !promised.contains(line)))
                .as("new: mark it @Internal, or promise it by copying target/public-api.txt")
                .isEmpty();
    }

    @Test
    void noSignatureNeedsAnInternalType() {
        Set<String> hidden = TYPES.stream()
                .filter(type -> !isOffered(type))
                .map(Class::getName)
                .map(PublicApiTest::shortened)
                .collect(toSet());

        assertThat(API).noneMatch(line -> Stream.of(line.split("[^\\w.$]+")).anyMatch(hidden::contains));
    }

    private static boolean isOffered(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static Stream<String> describe(Class<?> type) {
        Stream<String> members = Stream.of(
                        Stream.of(type.getDeclaredConstructors())
                                .filter(PublicApiTest::isOfferedMember)
                                .map(each -> each.toGenericString()),
                        Stream.of(type.getDeclaredFields())
                                .filter(PublicApiTest::isOfferedMember)
                                .map(each -> each.toGenericString()),
                        Stream.of(type.getDeclaredMethods())
                                .filter(PublicApiTest::isOfferedMember)
                                .map(each -> each.toGenericString()))
                .flatMap(Stream::sorted);
        return Stream.concat(Stream.of(type.toGenericString()), members).map(PublicApiTest::shortened);
    }

    private static <M extends Member & AnnotatedElement> boolean isOfferedMember(M member) {
        return Modifier.isPublic(member.getModifiers())
                && !member.isSynthetic()
                && !member.isAnnotationPresent(Internal.class)
                && !member.getName().matches("equals|hashCode|toString");
    }

    private static String shortened(String signature) {
        return signature.replaceAll(
                "\\b(public |synchronized |dev\\.genkan\\.|java\\.(lang|util|time)\\.(?=[A-Z]))", "");
    }
}
