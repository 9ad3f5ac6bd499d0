package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProposalTest {
    @TempDir
    Path folder;

    @Test
    void keywordsComeAsPhrasesAndOnlyWhereTheyAreKeywords() {
        assertThat(labels("placement P { mini| }", Proposal.Kind.KEYWORD))
                .contains(
                        "minimize stations within",
                        "minimize steps with",
                        "minimize distance with",
                        "minimize time with")
                .allMatch(label -> label.startsWith("mini"));
        assertThat(labels("placement P { minimize stations within 5 | }", Proposal.Kind.KEYWORD))
                .contains("steps", "m", "s", "min", "percent");
        assertThat(labels("robot R { speed 1 | }", Proposal.Kind.KEYWORD)).containsExactly("m per s");
        assertThat(labels("placement P { sites | }", Proposal.Kind.KEYWORD)).contains("anywhere", "along obstacles");
        assertThat(labels("placement P { arrive at a| }", Proposal.Kind.KEYWORD))
                .containsExactly("at any speed");
        assertThat(labels("// new\n|", Proposal.Kind.KEYWORD)).contains("import");
        assertThat(labels("|", Proposal.Kind.KEYWORD))
                .contains("import", "robot")
                .doesNotContain("obstacle");
        assertThat(labels("robot |", Proposal.Kind.KEYWORD)).isEmpty();
    }

    @Test
    void namesComeFromTheFileItsImportsAndTheLibrary() throws IOException {
        Files.writeString(folder.resolve("fleet.csp"), "robot Tug { stationary idle }");

        assertThat(Editing.of(folder, "import \"fleet.csp\" robot Truck { stationary a } placement P { robot T| }")
                        .proposals())
                .filteredOn(proposal -> proposal.kind() == Proposal.Kind.NAME)
                .map(proposal -> proposal.label() + ", " + proposal.detail())
                .containsExactly("Truck, main.csp", "Tug, fleet.csp", "Turtlebot, built in");
        assertThat(labels(
                        "robot A { stationary other } robot B { stationary idle moving fast primitive p { pre |",
                        Proposal.Kind.NAME))
                .containsExactly("fast", "idle");
    }

    @Test
    void zonesComeFromTheWorkspaceAndPrimitivesFromTheRobot() {
        String zones = "workspace A { zone Aisle (0, 0) } workspace B { zone Bay (0, 0) zone Back (1, 1) } ";
        Editing image = Editing.of(folder, "robot R { like Turtlebot restrict straight.r1| }");

        assertThat(labels(zones + "placement P { workspace B forbid | }", Proposal.Kind.NAME))
                .containsExactly("Back", "Bay");
        assertThat(labels(zones + "robot R { primitive p { outside | } }", Proposal.Kind.NAME))
                .containsExactly("Aisle", "Back", "Bay");
        assertThat(labels("robot R { like Turtlebot restrict di| }", Proposal.Kind.NAME))
                .containsExactly("diagonal", "diagonal.r180", "diagonal.r270", "diagonal.r90");
        assertThat(labels("robot R { like Turtlebot restrict diagonal.| }", Proposal.Kind.NAME))
                .hasSize(3);
        assertThat(image.proposals()).singleElement().satisfies(proposal -> {
            assertThat(proposal.detail()).isEqualTo("still to (-1, 0) still");
            assertThat(Edit.apply(image.snapshot().text(), List.of(proposal.edit())))
                    .endsWith("restrict straight.r180 }");
        });
        assertThat(labels("placement P { minimize stations within 6 | }", Proposal.Kind.KEYWORD))
                .contains("steps", "energy", "percent");
        assertThat(labels("placement P { | }", Proposal.Kind.KEYWORD))
                .contains("maximize coverage with", "shorten trips", "existing");
    }

    @Test
    void pathsSuitTheirKeyword() throws IOException {
        Files.createDirectory(folder.resolve("maps"));
        for (String name : List.of("maps/hall.map", "maps/yard.map", "maps/notes.doc", "fleet.csp")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(labels("import \"|\"", Proposal.Kind.PATH)).containsExactly("fleet.csp", "maps/");
        assertThat(labels("import |", Proposal.Kind.PATH)).contains("\"fleet.csp\"");
        assertThat(labels("workspace W { map \"maps/|\" }", Proposal.Kind.PATH))
                .containsExactly("hall.map", "yard.map");
        Editing unclosed = Editing.of(folder, "workspace W { map \"maps/H|");
        assertThat(Edit.apply(
                        unclosed.snapshot().text(),
                        List.of(unclosed.proposals().get(0).edit())))
                .endsWith("\"maps/hall.map\"");
    }

    @Test
    void everyTemplateIsValidAndFormatted() throws Refusal {
        List<Proposal> templates = Editing.of(folder, "|").proposals().stream()
                .filter(proposal -> proposal.kind() == Proposal.Kind.TEMPLATE)
                .toList();

        assertThat(templates).map(Proposal::label).contains("workspace", "robot", "placement");
        assertThat(templates)
                .map(Proposal::detail)
                .contains(
                        "fewest stations",
                        "fewest steps",
                        "least energy",
                        "least distance",
                        "most coverage on a budget");
        for (Proposal template : templates) {
            String text = filled(template)
                    + (template.label().equals("placement")
                            ? "\nworkspace Site { size 3 by 3  cell 1 m }\nrobot Carrier { like GridRobot  draw 1 W  charge 4 W }\n"
                            : "\n");
            assertThat(Editing.of(folder, text).codes()).as(text).isEmpty();
            assertThat(Formatter.edits(text)).as(text).isEmpty();
        }
        Proposal primitive = Editing.of(folder, "robot R { prim| }").proposals().stream()
                .filter(each -> each.kind() == Proposal.Kind.TEMPLATE)
                .findFirst()
                .orElseThrow();
        assertThat(Finding.in(Snapshot.of("robot R { stationary before, after " + filled(primitive) + " }")))
                .noneMatch(Finding::error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"// rob|", "/* rob| */", "workspace W { drawing \"\"\" ..| \"\"\" }"})
    void commentsAndDrawingsGetNone(String text) {
        assertThat(Editing.of(folder, text).proposals()).isEmpty();
    }

    @Test
    void noServiceFailsOnAHalfTypedModel() {
        String whole = """
                import "none.csp" // a comment
                workspace W { drawing \"""
                .# \""" obstacle (0, 0) to (1, 0) }
                robot R { stationary a, b rotate (a, b) primitive p { pre a post (1, 0) b intermediate (0, 0) cost 2 } }
                placement P { workspace W robot R minimize steps with 2 stations start at rest }
                """ + Samples.EVERY_CLAUSE;
        for (int cut = 0; cut <= whole.length(); cut += 3) {
            for (String text : List.of(
                    whole.substring(0, cut),
                    whole.substring(0, cut) + whole.substring(Math.min(whole.length(), cut + 3)))) {
                Snapshot snapshot = Editing.of(folder, text).snapshot();
                int cursor = cut;
                assertThat(Proposal.at(snapshot, cursor))
                        .allMatch(proposal -> proposal.edit().span().end() == cursor);
                assertThat(Highlight.in(snapshot))
                        .allMatch(highlight -> highlight.span().end() <= text.length());
                assertThat(Symbol.in(snapshot))
                        .allMatch(symbol ->
                                symbol.whole().touches(symbol.nameSpan().offset()));
                assertThat(Finding.in(snapshot))
                        .allMatch(finding -> finding.span().offset() <= text.length());
                Hover.at(snapshot, cursor)
                        .ifPresent(hover ->
                                assertThat(hover.span().touches(cursor)).isTrue());
                Navigation.definition(snapshot, cursor)
                        .ifPresent(
                                link -> assertThat(link.from().touches(cursor)).isTrue());
            }
        }
    }

    private List<String> labels(String text, Proposal.Kind kind) {
        return Editing.of(folder, text).labels(kind);
    }

    private static String filled(Proposal template) {
        return Proposal.BLANK.matcher(template.edit().text()).replaceAll("$1");
    }
}
