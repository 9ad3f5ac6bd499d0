package org.csp.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.csp");

    @ParameterizedTest
    @CsvSource({
        "org.csp.solver.., org.csp.formats.. org.csp.dsl.. org.csp.cli.. org.eclipse..",
        "org.csp.formats.., org.csp.dsl.. org.csp.cli.. org.eclipse..",
        "org.csp.dsl.., org.csp.cli..",
        "..internal.cover.., ..internal.lattice.. ..internal.auto.. ..internal.z3..",
        "..internal.verify.., ..internal.lattice.. ..internal.cover.. ..internal.auto.. ..internal.encode.. ..internal.paper.."
    })
    void dependenciesGoOneWay(String from, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden.split(" "))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"com.microsoft.z3.., org.csp.solver.internal.z3..", "org.csp.solver.internal.., org.csp.solver.."})
    void someCodeHasOneUserOnly(String used, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(PRODUCT);
    }
}
