package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class DrawTest {
    private static final String MODEL = """
            robot Sled {
                stationary parked
                moving lost, stuck
                primitive jump { pre parked  post (2, 0) stuck  intermediate (0, 0), (1, 0), (2, 0)  cost 2.5 }
                primitive found { pre lost  post (1, 0) parked  intermediate (0, 0), (1, 0) }
            }
            robot Round { like GridRobot  radius 0.3 m }
            robot Unplaced { like GridRobot  radius 0.3 m }
            workspace W { size 3 m by 3 m  cell 0.1 m }
            placement P { workspace W  robot Round  minimize steps with 1 station }
            """;

    @TempDir
    private Path folder;

    @Test
    void eachConfigurationHasItsFaultsWhatItReachesAndItsPrimitives() throws Exception {
        assertThat(texts("Sled"))
                .contains("See the marks on lost, stuck.")
                .containsSequence(
                        "parked",
                        "stationary",
                        "within 3 steps",
                        "1 other state",
                        "jump",
                        "to (2, 0) stuck",
                        "cost 2.5")
                .containsSequence("lost", "moving", "!", "cannot be entered", "within 3 steps", "2 other states")
                .endsWith("stuck", "moving", "!", "cannot be left", "!", "cannot be brought to rest");
    }

    @Test
    void aBuiltInRobotHasItsImages() throws Exception {
        assertThat(texts("Turtlebot"))
                .contains("1 configuration, 8 primitives (6 by symmetry).", "48 other states")
                .containsSequence("diagonal.r90", "to (-1, 1) still");
    }

    @Test
    void aBodyTakesItsScaleFromWhereTheRobotIsUsed() throws Exception {
        assertThat(texts("Round")).contains("body").anyMatch(text -> text.endsWith("cells of 0.1 m, radius 0.3 m."));
        assertThat(texts("Unplaced")).doesNotContain("body").anyMatch(text -> text.contains("has a cell size"));
    }

    @Test
    void anUnknownRobotIsRefusedWithTheKnownOnes() throws Exception {
        Invocation run = draw("Sledge");

        assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains("there is no robot 'Sledge'; choose 'Sled', 'Round'");
        assertThat(folder.resolve("robot.svg")).doesNotExist();
    }

    private Invocation draw(String robot) throws Exception {
        Path model = Files.writeString(folder.resolve("robots.csp"), MODEL);
        return Invocation.of("draw", model, "--robot", robot, "--svg", folder.resolve("robot.svg"));
    }

    private List<String> texts(String robot) throws Exception {
        assertThat(draw(robot).exit()).isEqualTo(Exit.OK);
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("robot.svg").toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(index -> texts.item(index).getTextContent())
                .toList();
    }
}
