package dev.genkan.hub;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the code of starter and hub never calls. It does not look inside libraries. */
class DangerousCallsTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(file -> !file.contains("/testsupport/"))
            .importPackages("dev.genkan");

    @Test
    void noProcessIsStarted() {
        assertThat(used("java\\.lang\\.Process.*")).isEmpty();
    }

    @Test
    void noScriptOrExpressionIsEvaluated() {
        assertThat(used("(javax\\.script|jakarta\\.el|org\\.springframework\\.expression)\\..*"))
                .isEmpty();
    }

    @Test
    void theOnlyCipherIsAesGcm() {
        assertThat(
                        used(
                                "javax\\.crypto\\.Cipher.*|org\\.bouncycastle\\.crypto\\.(engines|modes)\\..*|.*\\wBytesEncryptor|.*\\.Encryptors"))
                .containsExactly("org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor");
    }

    @Test
    void credentialsComeFromNoPredictableGenerator() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..secret..",
                        "..session..",
                        "..ticket..",
                        "..token..",
                        "..totp..",
                        "..factor..",
                        "..registration..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\..*Random.*")
                .orShould()
                .callMethod(Math.class, "random")
                .check(CODE);
    }

    private static Set<String> used(String names) {
        return CODE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getName())
                .filter(name -> name.matches(names))
                .collect(toSet());
    }
}
