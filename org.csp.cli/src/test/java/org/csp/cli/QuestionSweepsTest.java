package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sweep} and {@code smt} for energy, fleets, terms and budgets. */
class QuestionSweepsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            robot Cart  minimize steps with 1 station                     | --energy 0.2..0.6:0.2 | energy,stations   | Cart 0.2=3 0.4=2 0.6=1
            robot Cart  minimize steps with 1 station                     | --percent 25..30:2.5  | percent,stations  | Cart 25=2 27.5=2 30=1
            robot Cart  minimize stations within 1 energy                 | --stations 0..2       | stations,energy   | Cart 0= 1=0.6 2=0.3
            robot Cart  minimize energy with 1 station                    | --steps 4..5          | steps,stations    | Cart 4=2 5=1
            robot Cart  minimize steps with 2 stations  existing (0, 0)   | --stations 0..2       | stations,steps    | Cart 0= 1=9 2=3
            robot Cart  minimize stations within 9 steps  redundancy 2    | --stations 1..2       | stations,steps    | Cart 1= 2=5
            robot Cart  maximize coverage with 1 station within 1 step    | --stations 0..2       | stations,covered  | Cart 0=0 1=3 2=6
            robot Cart  maximize coverage with 1 station within 1 step    | --energy 0..0.2:0.1   | energy,covered    | Cart 0=1 0.1=2 0.2=4
            robot Cart, Sled within 2 steps  minimize stations within 1 step | --energy 0.2..0.6:0.4 | energy,stations | Cart+Sled 0.2=3 0.6=2
            robot Cart, Sled within 2 steps  minimize stations within 1 step | --stations 1       | stations,steps    | Cart+Sled 1=5
            robot Cart  minimize energy with 1 station  forbid East       | --stations 1 --robots Sled | stations,energy | Sled 1=3
            robot Cart, Sled within 2 steps  minimize stations within 1 energy | --stations 1 --robots Cart | stations,energy | Cart 1=0.6
            """)
    void aSweepVariesOneThingAndKeepsTheRest(String clauses, String range, String columns, String curve)
            throws IOException {
        Invocation run = Aisle.run(folder, clauses, "sweep --csv @s.csv --svg @s.svg " + range);
        assertThat(run.exit()).as(run.err()).isZero();
        List<String> lines = Files.readAllLines(folder.resolve("s.csv"));

        assertThat(lines.get(0)).isEqualTo("robot," + columns + ",bound,seconds,status");
        List<String[]> rows =
                lines.stream().skip(1).map(line -> line.split(",")).toList();
        assertThat(rows.stream()
                        .map(row -> " " + row[1] + "=" + row[2])
                        .collect(Collectors.joining("", rows.get(0)[0], "")))
                .isEqualTo(curve);
        assertThat(rows).allMatch(row -> row[2].equals(row[3]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            robot Cart  minimize energy with 1 station                                   | 0.6 | 0.599
            robot Cart  maximize coverage with 1 station within 0.2 energy               | 4   | 5
            robot Cart, Sled  minimize stations within 5 steps  existing (0, 0)  redundancy 2 | 3   | 2
            """)
    void aStockZ3AgreesAtTheOptimumAndJustBeyondIt(String clauses, String optimum, String beyond) throws Exception {
        Tools.require(Tools.onPath("z3").isPresent(), "z3");
        for (String value : List.of(optimum, beyond)) {
            Aisle.run(folder, clauses, "smt --encoding cover --output @p.smt2 --value " + value);

            assertThat(Invocation.process(folder, "z3", "p.smt2").out().strip())
                    .isEqualTo(value.equals(optimum) ? "sat" : "unsat");
        }
    }
}
