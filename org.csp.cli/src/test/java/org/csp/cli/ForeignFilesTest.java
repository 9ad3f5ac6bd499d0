package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that csp does not read is called by its own name, wherever it is given. In the texts, ~ ends a line. */
class ForeignFilesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            site.building.yaml | name: site                                  | an Open-RMF building
            site.yaml          | levels:~  L1:~    elevation: 0               | an Open-RMF building
            0.yaml             | building_name: site~levels:~  L1:~    lanes: [] | an Open-RMF navigation graph
            plan.DXF           | anything                                    | a DXF drawing
            plan.txt           | 999~by hand~  0~SECTION~  2~ENTITIES        | a DXF drawing
            plan               | AC1032\u0001\u0002x                         | a DWG drawing
            plan.map           | %PDF-1.7                                    | a PDF document
            track.json         | {"layouts": [{"layoutId": "a"}]}            | a LIF track layout
            routes.json        | {"type": "FeatureCollection"}               | GeoJSON
            nav2.yaml          | amcl:~  ros__parameters:~    alpha1: 0.2    | a ROS parameter file
            docks.yaml         | docks:~  home: {}                           | a Nav2 dock database
            robot.xml          | <robot name="tug"/>                         | a URDF robot
            """)
    void aKnownKindIsNamed(String name, String text, String kind) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace("~", "\r\n"));
        Path model = Files.writeString(
                folder.resolve("m.csp"),
                "workspace W { map \"" + name + "\" }\nrobot R { primitives \"" + name + "\" }");

        Invocation imported = Invocation.of("import", file);

        assertThat(imported.err()).contains(name + ": error: this is " + kind);
        assertThat(imported.exit()).isEqualTo(2);
        assertThat(Invocation.of("check", model).err().lines())
                .filteredOn(line -> line.contains("this is " + kind))
                .hasSize(2);
    }

    @Test
    void aWideEncodingHidesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("plan"), "  0\nSECTION\n", StandardCharsets.UTF_16);

        assertThat(Invocation.of("import", file).err()).contains("a DXF drawing", "export the floor plan as a PNG");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            notes.txt  | Dear all                | no kind of file that can be imported
            other.yaml | colour: red             | no kind of file that can be imported
            other.json | {"format": 1}           | no kind of file that can be imported
            none.txt   | ''                      | the file is empty
            map.yaml   | image: map.pgm          | needs no conversion
            cut.map    | hight 3                 | a MovingAI map begins with
            cut.txt    | type octile~height 3    | ends before the line 'map'
            cut.json   | {"lattice_metadata": {}} | grid_resolution
            """)
    void onlyAFileThatIsMeantAsAFormatIsJudgedByIt(String name, String text, String message) throws IOException {
        Invocation run = Invocation.of("import", Files.writeString(folder.resolve(name), text.replace("~", "\n")));

        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(2);
    }
}
