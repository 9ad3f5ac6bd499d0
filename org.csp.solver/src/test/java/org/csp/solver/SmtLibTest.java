package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmtLibTest {
    @Property(seed = "5", tries = 120)
    void isSatisfiableAtTheOptimumAndNotBelow(@ForAll long seed, @ForAll SmtLib.Encoding encoding) {
        assertExact(seed % 2 == 0 ? Samples.random(seed) : Combinations.zoned(seed), encoding);
    }

    @Property(seed = "29", tries = 300)
    void theCoverEncodingIsExactForEveryCombination(@ForAll long seed) {
        assertExact(Combinations.random(seed), SmtLib.Encoding.COVER);
    }

    @ParameterizedTest
    @EnumSource
    void aKeptStationMovesByDeltaAtMost(SmtLib.Encoding encoding) {
        Problem corridor = new Problem(Samples.grid("....."), Samples.rook(), new Objective.FewestStations(2));
        List<Cell> atTheEnd = List.of(Cell.ORIGIN);

        assertThat(satisfiable(SmtLib.keeping(corridor, encoding, 1, atTheEnd, 1)))
                .isFalse();
        assertThat(satisfiable(SmtLib.keeping(corridor, encoding, 1, atTheEnd, 2)))
                .isTrue();
        assertThat(satisfiable(SmtLib.keeping(corridor, encoding, 2, atTheEnd, 0)))
                .isTrue();
    }

    @Test
    void namesEachEquationAndEachState() {
        Problem corridor = new Problem(Samples.grid(".."), Samples.rook(), new Objective.FewestStations(1));

        assertThat(SmtLib.of(corridor, SmtLib.Encoding.TRAJECTORY, 1))
                .contains("; III.1", "; III.2, III.3, III.4", "; III.5")
                .contains("(assert (=> t1_step0_0_0_still (or station_0_0 t1_step1_1_0_still)))");
    }

    @ParameterizedTest
    @EnumSource
    void namesCannotBreakOut(SmtLib.Encoding encoding) {
        String hostile = "a|)\n(assert false)\r;";
        Configuration named = new Configuration(hostile, true);
        Problem problem = new Problem(
                Samples.grid("."),
                new Robot(hostile, List.of(named), List.of()),
                new Objective.FewestStations(1),
                Rules.DEFAULT.with(Rules.Start.ALL));

        assertThat(satisfiable(SmtLib.of(problem, encoding, 1))).isTrue();
    }

    private static void assertExact(Problem problem, SmtLib.Encoding encoding) {
        BruteForce truth = new BruteForce(problem);
        if (!truth.isAskable()) {
            assertThatThrownBy(() -> SmtLib.of(problem, encoding, 1)).isInstanceOf(RefusedProblemException.class);
            return;
        }
        Optional<BigDecimal> optimum = truth.optimum().map(BruteForce.Score::value);
        boolean maximised = problem.objective().quantity() == Objective.Quantity.COVERAGE;
        BigDecimal value = optimum.orElse(BigDecimal.valueOf(maximised ? 0 : Integer.MAX_VALUE));
        assertThat(satisfiable(SmtLib.of(problem, encoding, value))).isEqualTo(optimum.isPresent());
        BigDecimal better = value.add(new BigDecimal(maximised ? "1e-12" : "-1e-12"));
        if (better.signum() >= 0) {
            assertThat(satisfiable(SmtLib.of(problem, encoding, better))).isFalse();
        }
    }

    private static boolean satisfiable(CharSequence script) {
        try (Context context = new Context()) {
            Solver solver = context.mkSolver("QF_FD");
            solver.fromString(script.toString());
            return solver.check() == Status.SATISFIABLE;
        }
    }
}
