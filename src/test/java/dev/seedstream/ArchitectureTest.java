package dev.seedstream;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.seedstream");

    @Test
    void coreIsFreeOfFrameworks() {
        classes()
                .that()
                .resideInAPackage("..core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.seedstream.core..",
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.io",
                        "java.nio..",
                        "java.time",
                        "java.security",
                        "org.jspecify..",
                        "org.apache.commons.numbers..",
                        "org.apache.commons.statistics..",
                        "org.jtransforms..",
                        "com.github.benmanes.caffeine..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.seedstream.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void controllersDoNotTouchTheDatabase() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Controller")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(Repository|Database|JdbcClient)")
                .check(CLASSES);
    }

    @Test
    void valuesAreMadeWithoutMathsThatDependsOnTheCpu() {
        Set<String> portable = Set.of(
                "abs",
                "min",
                "max",
                "sqrt",
                "floor",
                "ceil",
                "rint",
                "ulp",
                "nextUp",
                "nextDown",
                "copySign",
                "multiplyHigh");
        noClasses()
                .that()
                .resideInAnyPackage("..core.variate..", "..core.generator..")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "an inexact method of Math",
                        access -> access.getTargetOwner().isEquivalentTo(Math.class)
                                && !portable.contains(access.getName())))
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.commons..")
                .check(CLASSES);
    }
}
