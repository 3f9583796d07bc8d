package dev.genkan;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class PackagesTest {
    @Test
    void featuresDependOnEachOtherWithoutCycles() {
        JavaClasses starter = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(file -> !file.contains("/dev/genkan/templates/") && !file.contains("/testsupport/"))
                .importPackages("dev.genkan");

        slices().matching("dev.(**)").should().beFreeOfCycles().check(starter);
    }
}
