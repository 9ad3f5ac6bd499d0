package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.csp.dsl.ModelFile;
import org.csp.dsl.syntax.ValueConverters;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Placer;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MovingAI's scenarios state the length of a shortest path that cuts no corner. */
class PublishedLengthsTest {
    @Test
    void theGridRobotNeedsThePublishedLengthOnEveryRow(@TempDir Path folder) throws Exception {
        Path scenario = PublicData.file("movingai/random-32-32-10-random-1.scen");
        Path model = Files.writeString(
                folder.resolve("scenario.csp"),
                "workspace W { map "
                        + ValueConverters.quote(
                                PublicData.file("movingai/random-32-32-10.map").toString())
                        + " } placement P { workspace W  robot GridRobot  minimize energy with 1 station }");
        Problem problem = ModelFile.load(model).placements().get(0).problem();
        List<String> rows = Files.readAllLines(scenario);

        assertThat(rows.subList(1, rows.size())).hasSize(461).allSatisfy(row -> {
            String[] fields = row.split("\t");
            State start = new State(
                    cell(problem, fields[4], fields[5]),
                    problem.robot().configurations().get(0));
            Assessment plans = Placer.assess(problem, List.of(cell(problem, fields[6], fields[7])));

            assertThat(plans.energyNeeded(start).orElseThrow())
                    .isCloseTo(new BigDecimal(fields[8]), Offset.offset(new BigDecimal("1e-5")));
        });
    }

    /** MovingAI's y runs down. */
    private static Cell cell(Problem problem, String x, String y) {
        return new Cell(Integer.parseInt(x), problem.grid().height() - 1 - Integer.parseInt(y));
    }
}
