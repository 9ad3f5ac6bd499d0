package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.csp.formats.io.FileException;
import org.csp.solver.Problem;
import org.csp.solver.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts, powers, watt-hours, the utilization and busy zones. */
class LoadsTest {
    private static final String SHEET = "speed 1.2 m per s  battery 1.2 kWh  draw 150 W  charge 0.6 kW";

    @TempDir
    private Path folder;

    @Test
    void aCountedFleetHasAWorkload() throws FileException {
        Workload load = problem(
                        SHEET,
                        "Tug count 12, Van within 3 m count 4  minimize stations within 4 m  busy Door 2.5 times")
                .terms()
                .workload()
                .orElseThrow();

        assertThat(load.duties())
                .containsExactly(
                        new Workload.Duty("Tug", 12, BigDecimal.valueOf(150), BigDecimal.valueOf(600)),
                        new Workload.Duty("Van", 4, BigDecimal.ONE, BigDecimal.ONE));
        assertThat(load.utilization()).isEqualByComparingTo("0.8");
        assertThat(load.leastStations()).isEqualTo(6);
        assertThat(List.of(load.weight(0, 0), load.weight(4, 4))).containsExactly(250, 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed 1.25 m per s  battery 1.2 kWh  draw 180 W              | 0.02 | 120 | true
            speed 1.25 m per s  battery 1200 Wh  draw 180 W  use 3 per m | 1.5  | 120 | true
            speed 1.25 m per s  battery 1200     draw 180 W              | 1    | 120 | false
            """)
    void onlyABatteryInWattHoursChangesWhatAMoveCosts(
            String clauses, BigDecimal cost, BigDecimal tenth, boolean wattHours) throws FileException {
        Problem problem = problem(clauses, "Tug  minimize stations within 10 percent");

        assertThat(problem.robot().primitives())
                .filteredOn(move -> move.name().equals("straight"))
                .singleElement()
                .satisfies(move -> assertThat(move.cost()).isEqualByComparingTo(cost));
        assertThat(problem.threshold(0).orElseThrow().amount()).isEqualByComparingTo(tenth);
        assertThat(problem.fleet().get(0).wattHours()).isEqualTo(wattHours);
        assertThat(problem.terms().workload()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            draw 150 W  charge 0 W              | Tug count 2  minimize stations within 4 m                          | out-of-range
            draw 1e999999 kW  charge 6 W        | Tug count 2  minimize stations within 4 m                          | out-of-range
            draw 150 W                          | Tug count 2  minimize stations within 4 m                          | needs-power
            draw 1 W  draw 1 W  charge 4 W      | Tug count 2  minimize stations within 4 m                          | repeated-clause
            draw 600 W  charge 150 W            | Tug count 2  minimize stations within 4 m                          | odd-powers
            draw 1 W  charge 4 W                | Tug count 1000000  minimize stations within 4 m                    | out-of-range
            draw 1 W  charge 4 W                | Tug count 0  minimize stations within 4 m                          | out-of-range
            draw 1 W  charge 4 W                | Tug count 4001  minimize stations within 4 m                       | too-large
            draw 1 W  charge 4 W                | Tug count 2, Van  minimize stations within 4 m                     | uncounted-robot
            draw 1 W  charge 4 W                | Tug count 5  minimize stations within 4 m  redundancy 2            | no-spare-station
            draw 1 W  charge 4 W                | Tug count 5  minimize distance with 4 stations  redundancy 3       | no-spare-station
            draw 1 W  charge 4 W                | Tug count 2  minimize stations within 4 m  utilization 0.8 percent | out-of-range
            draw 1 W  charge 4 W                | Tug count 2  minimize stations within 4 m  busy Door 0 times       | out-of-range
            draw 1 W  charge 4 W                | Tug count 2  minimize stations within 4 m  busy Gate 2 times       | unknown-name
            draw 1 W  charge 4 W                | Tug  minimize stations within 4 m  busy Door 2 times               | no-effect
            draw 1 W  charge 4 W                | Tug  minimize stations within 4 m  utilization 50%                 | no-effect
            draw 1 W  charge 4 W                | Tug count 2  minimize stations within 4 m  shorten trips           | unsupported
            draw 1 W  charge 4 W                | Tug count 2  maximize coverage with 1 station within 4 m           | unsupported
            draw 1 W  charge 4 W                | Tug count 2  minimize stations within 4 steps  algorithm core      | unsupported
            battery 9 Wh  draw 1 W              | Tug  minimize stations within 4 percent                            | needs-speed
            battery 9 Wh  speed 1 m per s       | Tug  minimize energy with 1 station                                | needs-power
            battery 9                           | Tug  minimize stations within 4 Wh                                 | bad-unit
            """)
    void misuseHasOneDiagnostic(String clauses, String placement, String code) throws FileException {
        assertThat(new ModelFolder(folder).codes(text(clauses, placement))).containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource({"Tug count 4  redundancy 2", "Tug count 5  redundancy 1", "Tug  redundancy 2"})
    void redundancyIsNoRiskUnlessTheLoadNeedsSeveralStations(String placement) throws FileException {
        assertThat(new ModelFolder(folder).codes(text(SHEET, placement + "  minimize stations within 4 m")))
                .isEmpty();
    }

    private Problem problem(String clauses, String placement) throws FileException {
        return new ModelFolder(folder).problem(text(clauses, placement));
    }

    private static String text(String clauses, String placement) {
        return "workspace W { size 6 by 6  cell 0.5 m  zone Door (0, 0) to (1, 1) }\nrobot Tug { like GridRobot  "
                + clauses + " }\nrobot Van { like GridRobot  draw 1 W  charge 1 W }\nplacement P { workspace W  robot "
                + placement + " }";
    }
}
