package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.Dock;
import org.csp.solver.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkingsTest {
    private static final String QUESTION = "workspace Lab  robot Turtlebot  minimize stations within 9 steps";
    private static final String LAB = """
            workspace Lab {
                size 12 by 8
                obstacle (4, 2) to (5, 5)   // a rack

                zone Office (11, 7) /* north */ to (9, 6), // by the stairs
                    (0, 7),
                    (1, 7)

                obstacle (7, /* a post */ 1)

                // Fire doors.
                zone Doors (0, 0), (2, 0) // both
            }

            placement P {
                forbid (3, 3), (8, 3) to (8, 4)

                workspace Lab
                robot Turtlebot
                minimize stations within 9 steps

                exempt (11, 0)
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aNewMarkingFollowsItsKindAndTheCommentOnThatLine() throws Exception {
        Draft lab = draft(LAB);
        Box box = Box.spanning(site(lab), Pose.at(2.9, 5.1), Pose.at(1.2, 4.5));

        assertThat(text(markings(lab).add(Marking.Kind.ZONE, box)))
                .isEqualTo(LAB.replace("// both", "// both\n    zone Zone1 (1, 4) to (2, 5)"));
        assertThat(text(markings(lab).add(Marking.Kind.FORBID, box)))
                .isEqualTo(LAB.replace("(8, 4)", "(8, 4)\n    forbid (1, 4) to (2, 5)"));
        assertThat(text(markings(lab).pin(new Dock(1, new Cell(6, 6), 0, Optional.empty(), false))))
                .isEqualTo(LAB.replace("(11, 0)", "(11, 0)\n    existing (6, 6)"));
    }

    @Test
    void aBlockOnOneLineStaysSoAndLineEndsAndTabsAreKept() throws Exception {
        Draft lab = draft("workspace Lab {\r\n\tsize 4 by 4\r\n}\r\nplacement P { " + QUESTION + " }\r\n");
        Box box = Box.spanning(site(lab), Pose.at(3.5, 3.5), Pose.at(9, 9));

        assertThat(text(markings(lab).add(Marking.Kind.OBSTACLE, box))).contains("by 4\r\n\tobstacle (3, 3)\r\n}");
        assertThat(text(markings(lab).add(Marking.Kind.EXEMPT, box))).endsWith("9 steps  exempt (3, 3) }\r\n");
    }

    @Test
    void movingRewritesOnlyNumbersAndStopsAtTheEdge() throws Exception {
        Markings markings = markings(draft(LAB));
        Marking office = marking(markings, "(9, 6) to (11, 7)");
        Marking post = marking(markings, "(7, 1)");

        Change moved = markings.reshape(office, office.box().moved(Pose.at(10, 7), Pose.at(8.2, 30)));
        assertThat(text(moved)).contains("zone Office (9, 7) /* north */ to (7, 6), // by");
        assertThat(moved.edits()).hasSize(2);
        assertThat(text(markings.reshape(post, post.box().stretched(1, -1, Pose.ORIGIN, Pose.at(2, 5)))))
                .contains("obstacle (7, /* a post */ 1) to (9, 1)\n");
    }

    @Test
    void deletingTakesTheCommaOrTheLineAndLeavesTheComments() throws Exception {
        Markings markings = markings(draft(LAB));

        assertThat(text(markings.delete(marking(markings, "(4, 2) to (5, 5)")))).contains("by 8\n    // a rack\n");
        assertThat(text(markings.delete(marking(markings, "(3, 3)")))).contains("forbid (8, 3) to (8, 4)\n");
        assertThat(text(markings.delete(marking(markings, "(2, 0)")))).contains("zone Doors (0, 0) // both\n");
        assertThat(text(markings.delete(marking(markings, "(0, 7)")))).contains("stairs\n        (1, 7)\n");
        assertThat(text(markings.delete(marking(markings, "(11, 0)")))).endsWith("9 steps\n}\n");
    }

    @Test
    void anySeriesOfGesturesKeepsTheCommentsAndTheFormat() throws Exception {
        Random random = new Random(16);
        for (int round = 0; round < 2; round++) {
            Draft lab = draft(round % 2 == 0 ? LAB : LAB.replace("\n", "\r\n"));
            while (!markings(lab).all().isEmpty()) {
                Markings markings = markings(lab);
                Marking marking =
                        markings.all().get(random.nextInt(markings.all().size()));
                Pose from = Pose.at(random.nextInt(12), random.nextInt(8));
                Change change =
                        switch (random.nextInt(6)) {
                            case 0 -> markings.add(marking.kind(), Box.spanning(site(lab), from, from));
                            case 1 -> markings.reshape(marking, marking.box().moved(from, Pose.at(6, 4)));
                            default -> markings.delete(marking);
                        };
                assertThat(comments(text(change))).isEqualTo(comments(LAB));
                assertThat(Formatter.edits(text(change))).as(text(change)).isEmpty();
                lab = change.result();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0, 0", "-7.14, -7.83", "-51.224998, 3.0000004", "500000.123, 5400000.456"})
    void onAScanTheMetresCoverJustTheCellsThatWereDragged(String origin) throws Exception {
        Draft scan = scan(origin + ", 0");

        Change change =
                markings(scan).add(Marking.Kind.FORBID, Box.spanning(site(scan), Pose.at(-3, 1.5), Pose.at(1.5, 2.5)));

        assertThat(text(change)).containsPattern("forbid \\(-?\\d+(\\.\\d\\d?)? m, ");
        assertThat(placement(change.result()).problem().terms().forbidden().cells())
                .containsExactlyInAnyOrder(new Cell(0, 1), new Cell(1, 1), new Cell(0, 2), new Cell(1, 2));
    }

    @Test
    void onATurnedScanARectangleFollowsTheMapFrame() throws Exception {
        Draft scan = scan("1, 2, 1.5707963267948966");

        Box box = Box.spanning(site(scan), Pose.at(1.5, 1.5), Pose.at(3.5, 2.5));

        assertThat(text(markings(scan).add(Marking.Kind.EXEMPT, box)))
                .contains("exempt (0.85 m, 2.05 m) to (0.95 m, 2.2 m)");
        assertThat(box.moved(Pose.ORIGIN, Pose.at(1, 0))).hasToString("(0.85 m, 2.1 m) to (0.95 m, 2.25 m)");
    }

    @Test
    void anImportedWorkspaceIsChangedInItsOwnFile() throws Exception {
        Path part = Files.writeString(folder.resolve("part.csp"), "workspace Lab { size 4 by 4 }\n");
        Draft lab = draft("import \"part.csp\"\nplacement P { " + QUESTION + " }\n");

        Change change = markings(lab).add(Marking.Kind.OBSTACLE, Box.spanning(site(lab), Pose.ORIGIN, Pose.ORIGIN));

        assertThat(change.file()).isEqualTo(part.toRealPath());
        assertThat(text(change)).isEqualTo("workspace Lab { size 4 by 4  obstacle (0, 0) }\n");
        assertThat(change.basis()).hasSize(2);
    }

    @Test
    void noGestureMakesAnErrorOrTouchesAModelThatHasOne() throws Exception {
        Markings markings = markings(draft("workspace Lab { size 4 by 4  zone Door (0, 0) }\nplacement P { " + QUESTION
                + "  forbid Door  existing (2, 2) }"));
        Marking door = marking(markings, "(0, 0)");
        Draft broken = draft(LAB + "robot");

        assertThatThrownBy(() -> markings.delete(door)).hasMessageContaining("has no zone 'Door'");
        assertThatThrownBy(() -> markings.reshape(door, door.box().moved(Pose.ORIGIN, Pose.at(2, 2))))
                .hasMessageContaining("stands where 'forbid' allows none");
        assertThatThrownBy(() -> broken.change(broken.model(), List.of()))
                .hasMessageContaining("the model has an error");
    }

    @Test
    void onlyWordsAndInputsChangeWhatAModelMeans() throws Exception {
        assertThat(draft(LAB).meansTheSameAs(draft("// More.\n" + LAB))).isTrue();
        assertThat(draft(LAB).meansTheSameAs(draft(LAB.replace("9 steps", "8 steps"))))
                .isFalse();
        assertThat(scan("0, 0, 0").meansTheSameAs(scan("10, 0, 0"))).isFalse();
    }

    @Test
    void theDigestChangesWithTheMeaningAlone() throws Exception {
        assertThat(draft(LAB).digest())
                .isEqualTo(draft("// More.\n" + LAB).digest())
                .isNotEqualTo(draft(LAB.replace("9 steps", "8 steps")).digest());
        assertThat(scan("0, 0, 0").digest()).isNotEqualTo(scan("10, 0, 0").digest());
    }

    private Draft scan(String origin) throws IOException, FileException {
        Files.writeString(folder.resolve("scan.pgm"), "P2 6 4 255\n" + "254 ".repeat(24));
        Files.writeString(
                folder.resolve("scan.yaml"),
                "image: scan.pgm\nresolution: 0.05\norigin: [" + origin
                        + "]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n");
        return draft("workspace Lab { map \"scan.yaml\" }\nplacement P { " + QUESTION + " }\n");
    }

    private Draft draft(String text) throws FileException {
        Path file = folder.resolve("main.csp");
        return Draft.of(file, Map.of(file, text));
    }

    private static Placement placement(Draft draft) {
        return draft.checked().placements().get(0);
    }

    private static Site site(Draft draft) {
        return placement(draft).site();
    }

    private static Markings markings(Draft draft) {
        return new Markings(draft, placement(draft).declaration());
    }

    private static Marking marking(Markings markings, String place) {
        return markings.all().stream()
                .filter(marking -> marking.box().toString().equals(place))
                .findFirst()
                .orElseThrow();
    }

    private static String text(Change change) {
        return Edit.apply(change.basis().getOrDefault(change.file(), ""), change.edits());
    }

    private static List<String> comments(String text) {
        return Pattern.compile("//.*|/\\*.*?\\*/")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
