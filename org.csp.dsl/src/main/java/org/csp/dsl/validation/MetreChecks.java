package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.compile.Positions;
import org.csp.dsl.compile.Scans;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.CellSize;
import org.csp.dsl.model.Delta;
import org.csp.dsl.model.Footprint;
import org.csp.dsl.model.Keepout;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.Patch;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.PrimitiveClause;
import org.csp.dsl.model.Resolution;
import org.csp.dsl.model.Size;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.solver.Limits;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;

/** Lengths in metres are in range, and stand only where cells have a size. */
public class MetreChecks extends TopicChecks {
    private static final String SIDES = "a length from " + Decimals.metres(MapFrame.SMALLEST_CELL) + " to "
            + Decimals.metres(MapFrame.LARGEST_CELL);
    private static final String FURTHEST = Words.number(MapFrame.FURTHEST.longValue());

    @Check
    public void cellIsInRange(CellSize size) {
        if (Numbers.side(size.getMetres()).isEmpty()) {
            outOfRange(size, ModelPackage.Literals.CELL_SIZE__METRES, "the cell size", SIDES);
        }
    }

    @Check
    public void resolutionIsInRange(Resolution resolution) {
        if (Numbers.side(resolution.getMetres()).isEmpty()) {
            outOfRange(resolution, ModelPackage.Literals.RESOLUTION__METRES, "the resolution", SIDES);
        }
    }

    @Check
    public void pointHasOneUnit(Point point) {
        EObject owner = point.eContainer();
        if (point.isMetresAcross() != point.isMetresUp() || owner instanceof Footprint && !point.isMetresAcross()) {
            errorAt(
                    point,
                    IssueCodes.BAD_UNIT,
                    "a position in metres has an 'm' after each number; write it like (0.3 m, 0.2 m)");
        } else if (point.isMetresAcross() && owner instanceof PrimitiveClause) {
            errorAt(point, IssueCodes.BAD_UNIT, "a primitive moves by whole cells; write this offset without 'm'");
        } else if (point.isMetresAcross()) {
            for (EStructuralFeature axis : List.of(ModelPackage.Literals.POINT__X, ModelPackage.Literals.POINT__Y)) {
                if (Positions.coordinate((BigDecimal) point.eGet(axis)).isEmpty()) {
                    outOfRange(point, axis, axis.getName(), "a number from -" + FURTHEST + " to " + FURTHEST);
                }
            }
            workspaceAround(point).ifPresent(workspace -> requireScale(point, workspace));
        }
    }

    @Check
    public void cornersHaveOneUnit(Patch patch) {
        if (patch.getTo() != null
                && patch.getFrom().isMetresAcross() != patch.getTo().isMetresAcross()) {
            errorAt(
                    patch,
                    IssueCodes.BAD_UNIT,
                    "one corner is in metres and the other in cells; write both the same way");
        }
    }

    @Check
    public void sizeFits(Size size) {
        WorkspaceDecl workspace = (WorkspaceDecl) size.eContainer();
        Optional<BigDecimal> cell = Workspaces.cellSize(workspace);
        if (size.isWidthInMetres() != size.isHeightInMetres()) {
            errorAt(size, IssueCodes.BAD_UNIT, "one side is in metres and the other in cells; write both the same way");
        } else if (size.isWidthInMetres()) {
            requireScale(size, workspace);
            for (EStructuralFeature side :
                    List.of(ModelPackage.Literals.SIZE__WIDTH, ModelPackage.Literals.SIZE__HEIGHT)) {
                if (cell.isPresent()
                        && Workspaces.cellsAlong((BigDecimal) size.eGet(side), true, cell)
                                .isEmpty()) {
                    outOfRange(
                            size,
                            side,
                            "the " + side.getName(),
                            "a length of 1 to " + Words.count(Limits.MAX_SIDE, "cell") + " of "
                                    + Decimals.metres(cell.get()));
                }
            }
        }
    }

    @Check
    public void maskHasAFrame(Keepout keepout) {
        requireScale(keepout, (WorkspaceDecl) keepout.eContainer());
    }

    @Check
    public void deltaFits(Delta delta) {
        if (delta.isInMetres()) {
            if (Numbers.amount(delta.getValue()).isEmpty()) {
                outOfRange(delta, ModelPackage.Literals.DELTA__VALUE, "delta", "a length from 0 to " + FURTHEST);
            }
            workspaceAround(delta).ifPresent(workspace -> requireScale(delta, workspace));
        }
    }

    private void requireScale(EObject element, WorkspaceDecl workspace) {
        if (!Scans.isScanned(workspace)
                && Declarations.first(workspace.getClauses(), CellSize.class).isEmpty()) {
            errorAt(
                    element,
                    IssueCodes.NEEDS_SCALE,
                    "this is in metres, but the cells of " + title(workspace)
                            + " have no size; add one to it, such as 'cell 0.25 m'");
        }
    }
}
