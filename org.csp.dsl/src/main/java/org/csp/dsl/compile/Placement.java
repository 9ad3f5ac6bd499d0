package org.csp.dsl.compile;

import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.AlgorithmChoice;
import org.csp.dsl.model.Delta;
import org.csp.dsl.model.PlacementDecl;
import org.csp.solver.Algorithm;
import org.csp.solver.Problem;

/**
 * A compiled placement.
 *
 * @param declaration where it is written
 * @param problem what it asks
 */
public record Placement(PlacementDecl declaration, Problem problem) {
    public String name() {
        return declaration.getName();
    }

    /** The algorithm that the model asks for. */
    public Algorithm algorithm() {
        return Declarations.first(declaration.getClauses(), AlgorithmChoice.class)
                .map(choice -> Placements.constant(Algorithm.class, choice.getValue()))
                .orElse(Algorithm.AUTO);
    }

    /** The delta that the model asks for. */
    public int delta() {
        return Declarations.first(declaration.getClauses(), Delta.class)
                .map(delta -> delta.getValue().intValue())
                .orElse(1);
    }
}
