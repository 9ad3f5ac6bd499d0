package org.csp.design;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.docks.DockSpec;
import org.csp.docks.Shape;
import org.csp.docks.SiteDocks;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Placer;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.Travel;
import org.csp.solver.Zone;
import org.eclipse.emf.ecore.EObject;

/** Solved placements, and ways to read their elements. */
final class Samples {
    static final Grid SITE =
            Grid.builder(9, 5).block(new Cell(2, 1), new Cell(3, 3)).block(7, 4).build();

    private Samples() {}

    static EObject child(EObject element, String feature) {
        return (EObject) Elements.get(element, feature);
    }

    static String values(EObject element, String... features) {
        return Stream.of(features)
                .map(feature -> String.valueOf(Elements.get(element, feature)))
                .collect(Collectors.joining(","));
    }

    static Outcome withEveryTerm() {
        Zone east = Zone.of(new Cell(4, 0), new Cell(8, 4));
        Problem problem = new Problem(
                SITE,
                List.of(Member.of(rook("Rook")), Member.of(rook("Twin"))),
                new Objective.MostCoverage(3, Threshold.energy(new BigDecimal("3.5"))),
                Rules.DEFAULT,
                new Terms(
                        List.of(new Cell(5, 2)),
                        Zone.of(new Cell(4, 0), new Cell(8, 0)),
                        Optional.of(east),
                        Zone.of(Cell.ORIGIN, new Cell(0, 4)),
                        2,
                        true));
        Question plain = Question.plain("Terms", problem);
        return Outcome.of(
                new Question("Terms", problem, plain.site(), plain.kinematics(), new TreeMap<>(Map.of("East", east))),
                Placer.place(problem));
    }

    /** Two docks for a round robot, in a room with cells of 0.25 m. */
    static Outcome docked() {
        Grid grid = Grid.builder(24, 16).block(new Cell(0, 0), new Cell(23, 0)).build();
        BigDecimal cell = new BigDecimal("0.25");
        Site site = Site.of(grid, Optional.of(cell));
        Robot robot = rook("Rook");
        List<Member> fleet =
                List.of(Member.of(robot).withTravel(Travel.straight(robot, cell).withSpeed(new BigDecimal("0.5"))));
        Problem bare = new Problem(grid, fleet, new Objective.LeastDistance(2), Rules.DEFAULT, Terms.NONE);
        List<Kinematics> kinematics = Question.plain("Docked", bare).kinematics();
        SiteDocks docks = new SiteDocks(
                new DockSpec("Bay", 0.6, 0.3, 0.7, 0.5, 0, false), site, bare, kinematics, List.of(Shape.disc(0.12)));
        Problem problem = new Problem(grid, fleet, bare.objective(), Rules.DEFAULT, Terms.NONE.withDocks(docks));
        return Outcome.of(new Question("Docked", problem, site, kinematics, new TreeMap<>()), Placer.place(problem));
    }

    /** A station on each of 150 cells. */
    static Outcome crowded() {
        return solve("Crowded", Grid.builder(15, 10).build(), new Objective.FewestStations(0));
    }

    static Outcome solve(String name, Grid grid, Objective objective) {
        Problem problem = new Problem(grid, rook("Rook"), objective);
        return Outcome.of(Question.plain(name, problem), Placer.place(problem));
    }

    private static Robot rook(String name) {
        Configuration still = new Configuration("still", true);
        List<Primitive> moves = Stream.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1))
                .map(offset -> new Primitive("to " + offset, still, offset, still, List.of(Cell.ORIGIN, offset)))
                .toList();
        return new Robot(name, List.of(still), moves);
    }
}
