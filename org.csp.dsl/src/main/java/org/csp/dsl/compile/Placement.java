package org.csp.dsl.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.AlgorithmChoice;
import org.csp.dsl.model.Delta;
import org.csp.dsl.model.PlacementDecl;
import org.csp.formats.results.Geometry;
import org.csp.formats.results.Outcome;
import org.csp.solver.Algorithm;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.SmtLib;

/**
 * A compiled placement.
 *
 * @param declaration where it is written
 * @param problem what it asks
 * @param geometry what its cells and primitives are in the world
 */
public record Placement(PlacementDecl declaration, Problem problem, Geometry geometry) {
    /** A result of this placement, as the writers take it. */
    public Outcome outcome(Result result) {
        return new Outcome(name(), problem, result, geometry);
    }

    public String name() {
        return declaration.getName();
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
                        ? geometry.site().frame().orElseThrow().wholeCells(delta.getValue())
                        : delta.getValue().intValue())
                .orElse(1);
    }

    /** The paper's trajectories where they can express it, and otherwise the cover. */
    public SmtLib.Encoding encoding() {
        return beyondThePaper().isEmpty() ? SmtLib.Encoding.TRAJECTORY : SmtLib.Encoding.COVER;
    }

    /** What it asks that the paper's trajectories cannot express, in words; often nothing. */
    public List<String> beyondThePaper() {
        List<String> asked = new ArrayList<>();
        if (IntStream.range(0, problem.fleet().size()).anyMatch(problem::measuresEnergy)) {
            asked.add("energy");
        }
        if (problem.fleet().size() > 1) {
            asked.add("a fleet");
        }
        if (!problem.terms().existing().isEmpty()) {
            asked.add("existing stations");
        }
        if (problem.terms().redundancy() > 1) {
            asked.add("redundancy");
        }
        if (problem.objective().quantity() == Objective.Quantity.COVERAGE) {
            asked.add("'maximize coverage'");
        }
        return asked;
    }
}
