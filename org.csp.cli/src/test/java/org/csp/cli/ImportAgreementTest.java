package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.csp.dsl.ModelFile;
import org.csp.dsl.syntax.ValueConverters;
import org.csp.formats.io.FileException;
import org.csp.solver.Primitive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A primitive file and its imported text are one robot. */
class ImportAgreementTest {
    private static final String TRIANGLE = "[[0.3, 0.2], [0.3, -0.2], [-0.1, 0]]";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"0.1, 0.2", "0.25, 0.5", "2, 4"})
    void onAnyCellsAMultiplierIsNoEnergy(String cell, String twoCells) throws Exception {
        Path file = Files.writeString(
                folder.resolve("back.mprim"),
                "resolution_m: " + cell
                        + " numberofangles: 1 totalnumberofprimitives: 1 primID: 0 startangle_c: 0 endpose_c: -1 0 0"
                        + " additionalactioncostmult: 7 intermediateposes: 1 -" + cell + " 0 0");

        assertThat(agreed(file, "", "use 2 per m").get(0).cost()).isEqualByComparingTo(twoCells);
        assertThat(agreed(file, "", "").get(0).cost())
                .isEqualByComparingTo(new BigDecimal(cell).multiply(BigDecimal.valueOf(7)));
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "'', use 1.5 per m", "0.3, ''", "0.3, use 1.5 per m", "0.3, use 1.5 per m  cost 2 per radian"
    })
    void withCurvesAndTurning(String turnCost, String clauses) throws Exception {
        assertThat(agreed(Invocation.ROOT.resolve("examples/workshop/tug.mprim"), turnCost, clauses))
                .hasSize(48);
    }

    @Test
    void inThePapersFormat() throws Exception {
        Path file = Files.writeString(
                folder.resolve("p.txt"), "ID: 1\nq_i: [0]\nq_f: [0]\npos_f: [1, 0]\ncost: 3\nswath: [0, 0]; [1, 0]\n");

        assertThat(agreed(file, "", "use 2 per m").get(0).cost()).isEqualByComparingTo("3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nav2/omni_5cm_0.5m.json",
                "nav2/ackermann_5cm_1m.json",
                "sbpl/pr2_10cm.mprim",
                "sbpl/non_uniform_res01_rad3_err005.mprim"
            })
    void forPublicFiles(String name) throws Exception {
        Path file = PublicData.file("primitives/" + name);

        assertThat(agreed(file, "0.2", "use 3 per m")).isNotEmpty();
    }

    @Test
    void aFootprintMayBeWrittenAsNav2Does() throws Exception {
        assertThat(primitives(model(tug("\"" + TRIANGLE + "\""), "0.25")))
                .isEqualTo(primitives(model(tug("(0.3 m, 0.2 m), (0.3 m, -0.2 m), (-0.1 m, 0 m)"), "0.25")))
                .isNotEqualTo(primitives(model(tug("\"" + TRIANGLE.replace("0.3", "0.9") + "\""), "0.25")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[0,3, 0,2], [0,3, -0,2], [-0,1, 0,1]]",
                "[[1, 1, 0], [1, -1, 0], [-1, 0, 0], [-1, 1, 0]]",
                "wide",
                "[]"
            })
    void aFootprintThatIsNoListOfPairsIsRefusedEverywhere(String text) throws Exception {
        Invocation check = Invocation.of("check", model(tug("\"" + text + "\""), "0.25"));
        Invocation imported =
                Invocation.of("import", Invocation.ROOT.resolve("examples/workshop/tug.mprim"), "--footprint", text);

        assertThat(check.err()).contains("corner", "[bad-body]");
        assertThat(imported.err()).contains("corner");
        assertThat(List.of(check.exit(), imported.exit())).containsOnly(2);
    }

    /** The primitives of a robot that is like the file, once they are seen to be those of one that is like the text. */
    private List<Primitive> agreed(Path file, String turnCost, String clauses) throws IOException, FileException {
        List<Object> command =
                new ArrayList<>(List.of("import", file, "--name", "Base", "--output", folder.resolve("text.csp")));
        if (!turnCost.isEmpty()) {
            command.addAll(List.of("--turn-cost", turnCost));
        }
        assertThat(Invocation.of(command.toArray()).exit()).isZero();
        String cell = Pattern.compile("cell (\\S+) m")
                .matcher(Files.readString(folder.resolve("text.csp")))
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("0.5");
        String robot = " robot R { like Base " + clauses + " }";
        List<Primitive> fromFile = primitives(model(
                "robot Base { primitives " + ValueConverters.quote(file.toString())
                        + (turnCost.isEmpty() ? "" : " cost " + turnCost + " per radian") + " }" + robot,
                cell));

        assertThat(primitives(model("import \"text.csp\"" + robot, cell))).isEqualTo(fromFile);
        return fromFile;
    }

    private static String tug(String footprint) {
        return "robot R { primitives "
                + ValueConverters.quote(
                        Invocation.ROOT.resolve("examples/workshop/tug.mprim").toString()) + " footprint " + footprint
                + " }";
    }

    private Path model(String robots, String cell) throws IOException {
        return Files.writeString(
                folder.resolve("model.csp"),
                robots + " workspace W { size 20 by 20  cell " + cell
                        + " m } placement P { workspace W  robot R  minimize energy with 1 station }");
    }

    private static List<Primitive> primitives(Path model) throws FileException {
        ModelFile loaded = ModelFile.load(model);
        assertThat(loaded.diagnostics()).noneMatch(found -> found.error());
        return loaded.placements().get(0).problem().robot().primitives();
    }
}
