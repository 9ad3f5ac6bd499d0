package org.csp.results.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.csp.formats.io.Tree;
import org.csp.formats.io.YamlFiles;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.export.DockDatabase;
import org.csp.results.export.DockingRobot;
import org.csp.results.export.StationTable;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Placer;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class HostileNamesTest {
    private static final String NAME = "=1+\"2\",</text><script>&%s";
    private static final Problem PROBLEM = new Problem(
            Grid.builder(1, 1).build(),
            new Robot(NAME, List.of(new Configuration(NAME, true)), List.of()),
            new Objective.FewestStations(0),
            Rules.DEFAULT.with(Rules.Start.ALL));

    private final Outcome outcome = Outcome.of(Question.plain(NAME, PROBLEM), Placer.place(PROBLEM));
    private final StringWriter out = new StringWriter();

    @Test
    void stayTextInSvg() throws Exception {
        SvgPicture.write(List.of(outcome), out);

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(out.toString())));
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(NAME);
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    }

    @Test
    void stayTextInCsv() throws Exception {
        StationTable.write(List.of(outcome), out);

        assertThat(out.toString()).endsWith("\n\"'=1+\"\"2\"\",</text><script>&%s\",dock_1,0,0,,,\n");
    }

    @Test
    void stayTextInYaml(@TempDir Path folder) throws Exception {
        String type = NAME + "\n  evil: \\ \u2028";
        new DockDatabase(
                        List.of(new Dock(1, Cell.ORIGIN, 0, Optional.of(Pose.ORIGIN), true)),
                        List.of(),
                        Optional.of(type),
                        new DockingRobot("R", 0, 0, "map", Optional.empty()))
                .write(out);

        Tree docks = YamlFiles.read(Files.writeString(folder.resolve("d.yaml"), out.toString()))
                .get("docks", "");
        assertThat(docks.get("dock_1", "").get("type", "").text()).isEqualTo(type);
    }
}
