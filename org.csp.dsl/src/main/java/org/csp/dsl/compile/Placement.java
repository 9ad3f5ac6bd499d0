package org.csp.dsl.compile;

import org.csp.dsl.model.PlacementDecl;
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
}
