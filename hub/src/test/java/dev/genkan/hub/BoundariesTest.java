package dev.genkan.hub;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.genkan.Internal;
import org.junit.jupiter.api.Test;

class BoundariesTest {
    private static final JavaClasses HUB = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.genkan.hub");

    @Test
    void featuresFormNoCycle() {
        slices().matching("dev.genkan.hub.(*)..").should().beFreeOfCycles().check(HUB);
        slices().matching("dev.genkan.(**)").should().beFreeOfCycles().check(HUB);
    }

    @Test
    void theHubUsesOnlyWhatTheStarterOffersEveryApplication() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Internal.class)
                .check(HUB);
        noClasses()
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it is internal", access -> access.getTarget().isAnnotatedWith(Internal.class)))
                .check(HUB);
    }
}
