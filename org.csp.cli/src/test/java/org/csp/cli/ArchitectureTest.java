package org.csp.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.csp");

    @ParameterizedTest
    @CsvSource({
        "org.csp.solver.., org.csp.formats.. org.csp.docks.. org.csp.results.. org.csp.dsl.. org.csp.cli.. org.eclipse..",
        "org.csp.formats.., org.csp.docks.. org.csp.results.. org.csp.dsl.. org.csp.cli.. org.eclipse..",
        "org.csp.docks.., org.csp.results.. org.csp.design.. org.csp.dsl.. org.csp.cli.. org.eclipse..",
        "org.csp.docks.find.., org.csp.docks.check..",
        "org.csp.results.., org.csp.design.. org.csp.dsl.. org.csp.cli.. org.eclipse..",
        "org.csp.dsl.., org.csp.cli..",
        "..internal.matrix.., ..internal.lattice.. ..internal.verify..",
        "..internal.presolve.., ..internal.lattice.. ..internal.reach..",
        "..internal.setcover.., ..internal.lattice.. ..internal.reach..",
        "..internal.budget.., ..internal.lattice.. ..internal.reach.."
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

    @Test
    void theVerifierSharesNoCodeWithTheSearch() {
        noClasses()
                .that()
                .resideInAPackage("..internal.verify..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.csp.solver.internal..")
                        .and(resideOutsideOfPackages("..verify..", "..util..")))
                .check(PRODUCT);
    }

    @Test
    void theDocksCheckerSharesOnlyRecordsAndEnumsWithTheFinder() {
        noClasses()
                .that()
                .resideInAPackage("org.csp.docks.check..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.csp.docks.find..")
                        .or(resideInAPackage("org.csp.docks")
                                .and(not(assignableTo(Record.class).or(assignableTo(Enum.class))))))
                .check(PRODUCT);
    }

    @Test
    void theSolversPhasesFormNoCycle() {
        slices().matching("org.csp.solver.internal.(*)..")
                .should()
                .beFreeOfCycles()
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
