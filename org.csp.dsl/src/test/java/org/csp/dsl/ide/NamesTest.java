package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.csp.dsl.validation.IssueCodes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The services that start from a name: hover, definition, outline, colours and rename. */
class NamesTest {
    private static final String FLEET = """
            // Pulls carts.
            robot Tug {
                stationary idle
                primitive turn { pre idle  post (2, 1) idle  intermediate (0, 0), (1, 0), (2, 0), (2, 1) }
            }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFleet() throws IOException {
        folder = folder.toRealPath();
        Files.writeString(folder.resolve("fleet.csp"), FLEET);
    }

    @Test
    void hoverSummarisesAndDraws() {
        assertThat(hover("import \"fleet.csp\" placement P { robot T|ug }"))
                .startsWith("Pulls carts.", "", "1 configuration, 1 primitive", "stationary: idle");
        assertThat(hover(FLEET.replace("turn", "tu|rn"))).containsSequence(". . . E .", ". S o o .");
        assertThat(hover("workspace |W { size 3 by 2 obstacle (2, 1) }"))
                .startsWith("3 by 2 cells, 5 free")
                .containsSequence("..#", "...");
        assertThat(hover("workspace |W { size 1000 by 1000 }")).hasSizeLessThan(30);
    }

    @Test
    void definitionsLeadAcrossImportsAndIntoTheLibrary() throws IOException {
        Navigation.Link imported = definition("import \"fleet.csp\" placement P { robot Tug| }");
        Navigation.Link builtIn = definition("placement P { robot |Dubins }");

        assertThat(imported.file()).isEqualTo(folder.resolve("fleet.csp"));
        assertThat(imported.to()).isEqualTo(new Span(FLEET.indexOf("Tug"), 3));
        assertThat(builtIn.to().in(Files.readString(builtIn.file()))).isEqualTo("Dubins");
        assertThat(definition("import \"fle|et.csp\"").file()).isEqualTo(folder.resolve("fleet.csp"));
    }

    @Test
    void anUnsavedImportCountsAndIsADependency() {
        Path main = folder.resolve("main.csp");
        String text = "import \"fleet.csp\" workspace W { map \"maps/none.map\" } placement P { robot Tug }";
        Snapshot snapshot = Snapshot.of(main, text, Map.of(folder.resolve("fleet.csp"), FLEET.replace("Tug", "Van")));

        assertThat(Finding.in(snapshot)).map(Finding::code).contains(IssueCodes.UNKNOWN_NAME, IssueCodes.BAD_MAP);
        assertThat(List.of("fleet.csp", "maps/none.map", "maps/image.png", "other.csp", "results/main.json"))
                .filteredOn(name -> snapshot.dependencies().include(folder.resolve(name)))
                .containsExactly("fleet.csp", "maps/none.map", "maps/image.png");
    }

    @Test
    void theOutlineNestsWhatARobotDeclares() {
        Symbol robot = Symbol.in(Snapshot.of(FLEET)).get(0);

        assertThat(robot.children())
                .map(child -> child.kind() + " " + child.name())
                .containsExactly("configuration idle", "primitive turn");
    }

    @Test
    void aKeywordThatServesAsANameLooksLikeOne() {
        String text = "placement start { START at rest robot map minimize steps with 2 stations } // end";

        assertThat(Highlight.in(Snapshot.of(text)))
                .map(highlight -> highlight.span().in(text) + " " + highlight.style())
                .contains(
                        "start DECLARED_NAME",
                        "START KEYWORD",
                        "rest KEYWORD",
                        "map USED_NAME",
                        "2 NUMBER",
                        "// end COMMENT");
    }

    @Test
    void aDockIsRenamedApartFromARobotOfItsName() throws Refusal {
        String text = "dock Tug { width 1 m } robot Tug { stationary a } placement P { robot Tug  dock T|ug }";

        assertThat(usages(text).all())
                .map(file -> Edit.apply(file.text(), file.replacedBy("Bay")))
                .containsExactly(
                        "dock Bay { width 1 m } robot Tug { stationary a } placement P { robot Tug  dock Bay }");
    }

    @Test
    void renameReachesEveryImporterAndNoNamesake() throws IOException, Refusal {
        Files.writeString(folder.resolve("other.csp"), "import \"fleet.csp\" placement Tug { robot Tug }");
        Files.writeString(folder.resolve("apart.csp"), "robot Tug { stationary a } placement P { robot Tug }");
        Usages usages = usages("import \"fleet.csp\" placement P { robot Tu|g }");

        usages.requireRenamableTo("map");

        assertThat(usages.all())
                .map(file -> Edit.apply(file.text(), file.replacedBy("map")))
                .containsExactlyInAnyOrder(
                        "import \"fleet.csp\" placement P { robot map }",
                        FLEET.replace("Tug", "map"),
                        "import \"fleet.csp\" placement Tug { robot map }");
        assertThat(usages(FLEET.replace("pre idle", "pre id|le")).all())
                .singleElement()
                .satisfies(file -> assertThat(file.spans()).hasSize(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            robot |A {} robot B {}; B; already a robot 'B'
            robot |A {} placement P { robot Dubins }; Dubins; already a robot 'Dubins'
            robot A { stationary |a moving b }; b; already a configuration 'b'
            workspace W { zone |A (0, 0) zone B (0, 0) }; B; already a zone 'B'
            workspace W { zone |A (0, 0) } robot R { restrict p inside A restrict q inside B }; B; already a zone 'B'
            robot |A {}; two words; is not a name
            robot |A {}; B {} robot C; is not a name
            placement P { robot |Dubins }; Car; is built in
            robot |A {} placement {; B; has a syntax error
            """)
    void renameRefusesWhatWouldChangeAMeaning(String text, String name, String why) {
        assertThatThrownBy(() -> usages(text).requireRenamableTo(name))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
    }

    private List<String> hover(String text) {
        Editing editing = Editing.of(folder, text);
        return Hover.at(editing.snapshot(), editing.cursor()).orElseThrow().lines();
    }

    private Navigation.Link definition(String text) {
        Editing editing = Editing.of(folder, text);
        return Navigation.definition(editing.snapshot(), editing.cursor()).orElseThrow();
    }

    private Usages usages(String text) {
        Editing editing = Editing.of(folder, text);
        return Usages.at(editing.snapshot(), editing.cursor(), ModelFiles.under(folder))
                .orElseThrow();
    }

    @Test
    void zonesAndRestrictedPrimitivesAreNamesLikeAnyOther() throws IOException {
        String zones =
                "workspace Other { size 1 by 1 zone Slow (0, 0) } workspace W { size 3 by 2 obstacle (2, 1) zone Slow (1, 1) to (2, 0) }";
        String text = zones
                + " robot R { like Turtlebot battery 9 restrict straight.r90 outside Slow } placement P { workspace W robot R minimize stations within 50% }";

        assertThat(definition(text.replace("outside Slow", "outside Sl|ow"))
                        .to()
                        .offset())
                .isEqualTo(zones.lastIndexOf("Slow"));
        assertThat(hover(text.replace("outside Slow", "outside |Slow")))
                .containsExactly("3 free cells, shown as o", "", ".o#", ".oo");
        assertThat(hover(text.replace("straight", "str|aight"))).contains("  straight.r90 from still to (0, 1) still");
        assertThat(hover(text.replace("robot R {", "robot |R {")))
                .contains("battery 9", "only outside Slow: straight.r90");
        assertThat(hover(text.replace("placement P", "placement |P"))).contains("robot R within 4.5 energy");
        assertThat(Symbol.in(Snapshot.of(text)).get(1).children())
                .map(Symbol::kind)
                .containsExactly("zone");
        assertThat(Highlight.in(Snapshot.of(text)))
                .map(highlight -> highlight.span().in(text) + " " + highlight.style())
                .contains("Slow DECLARED_NAME", "Slow USED_NAME", "r90 USED_NAME", "outside KEYWORD");
    }

    @Test
    void aZoneIsRenamedAloneUnlessARobotNamesIt() throws IOException {
        String text =
                "workspace A { zone |Z (0, 0) } workspace B { zone Z (0, 0) } placement P { workspace A forbid Z } placement Q { workspace B exempt Z }";
        Files.writeString(folder.resolve("cart.csp"), "robot Cart { like Dubins restrict turn inside Z }");
        Files.writeString(folder.resolve("yard.csp"), "import \"cart.csp\" workspace Yard { zone Z (0, 0) }");
        Files.writeString(folder.resolve("apart.csp"), "workspace Apart { zone Z (0, 0) }");

        assertThat(usages(text).all())
                .singleElement()
                .satisfies(file -> assertThat(file.spans()).hasSize(2));
        assertThat(usages("import \"cart.csp\" " + text).all())
                .map(file -> file.file().getFileName() + " " + file.spans().size())
                .containsExactlyInAnyOrder("main.csp 4", "cart.csp 1", "yard.csp 1");
    }

    @Test
    void renamingAPrimitiveKeepsTheSuffixesOfItsImages() {
        String text = FLEET + "robot Cart { like Tug restrict tu|rn.r90, turn outside Z }";

        assertThat(usages(text).all())
                .map(file -> Edit.apply(file.text(), file.replacedBy("bend")))
                .containsExactly(text.replace("|", "").replace("turn", "bend"));
    }
}
