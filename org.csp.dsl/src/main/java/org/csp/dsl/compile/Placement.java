package org.csp.dsl.compile;

import java.util.Optional;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.AlgorithmChoice;
import org.csp.dsl.model.Delta;
import org.csp.dsl.model.Nav2File;
import org.csp.dsl.model.PlacementDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Site;
import org.csp.formats.nav2.Nav2Robot;
import org.csp.results.Question;
import org.csp.solver.Algorithm;
import org.csp.solver.Problem;
import org.csp.solver.SmtLib;

/**
 * A compiled placement.
 *
 * @param declaration where it is written
 * @param question what it asks
 */
public record Placement(PlacementDecl declaration, Question question) {
    public String name() {
        return question.name();
    }

    public Problem problem() {
        return question.problem();
    }

    public Site site() {
        return question.site();
    }

    /** The Nav2 parameters of one of the fleet, if the robot names a file of them. */
    public Optional<Nav2Robot> nav2(int member) throws FileException {
        Optional<Nav2File> file =
                Robots.clause(Placements.fleet(declaration).get(member).getRobot(), Nav2File.class);
        return file.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Nav2Robot.read(Sources.resolve(file.get(), file.get().getPath())));
    }

    /** The algorithm that the model asks for. */
    public Algorithm algorithm() {
        return Declarations.first(declaration.getClauses(), AlgorithmChoice.class)
                .map(choice -> Placements.constant(Algorithm.class, choice.getValue()))
                .orElse(Algorithm.AUTO);
    }

    /** The delta that the model asks for, in cells. */
    public int delta() {
        return Declarations.first(declaration.getClauses(), Delta.class)
                .map(delta -> delta.isInMetres()
                        ? site().frame().orElseThrow().wholeCells(delta.getValue())
                        : delta.getValue().intValue())
                .orElse(1);
    }

    /** The paper's trajectories where they can express it, and otherwise the cover. */
    public SmtLib.Encoding encoding() {
        return SmtLib.Encoding.TRAJECTORY.objectionTo(problem()).isEmpty()
                ? SmtLib.Encoding.TRAJECTORY
                : SmtLib.Encoding.COVER;
    }
}
