package org.csp.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A state as the user names it.
 *
 * @param cell where the robot is
 * @param configuration its name; without one, every configuration is meant
 */
record NamedState(Cell cell, @Nullable String configuration) {
    private static final Pattern SYNTAX =
            Pattern.compile("\\(?\\s*(-?\\d{1,9})[\\s,]+(-?\\d{1,9})\\s*\\)?(?:[\\s,]+(\\S+))?");

    List<State> in(Placement placement) throws BadInput {
        Grid grid = placement.problem().grid();
        String where = "--from: in placement " + Words.quote(placement.name()) + ", ";
        if (!grid.isFree(cell.x(), cell.y())) {
            throw new BadInput(where + cell + (grid.contains(cell.x(), cell.y()) ? " is blocked" : " is off the map")
                    + "; name a free cell from (0, 0) to " + new Cell(grid.width() - 1, grid.height() - 1));
        }
        List<Configuration> all = placement.problem().robot().configurations();
        List<State> states = all.stream()
                .filter(candidate -> configuration == null || candidate.name().equals(configuration))
                .map(candidate -> new State(cell, candidate))
                .toList();
        if (states.isEmpty()) {
            throw new BadInput(where + "the robot has no configuration " + Words.quote(String.valueOf(configuration))
                    + "; use "
                    + Words.either(
                            all.stream().map(known -> Words.quote(known.name())).toList()));
        }
        return states;
    }

    /** Reads "3,4", "3,4,east", and "(3, 4) east" as results print it. */
    static final class Parser implements ITypeConverter<NamedState> {
        @Override
        public NamedState convert(String text) {
            Matcher parts = SYNTAX.matcher(text.strip());
            if (!parts.matches()) {
                throw new TypeConversionException(Words.quote(text) + " is no state; write X,Y or X,Y,CONFIGURATION");
            }
            return new NamedState(
                    new Cell(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))), parts.group(3));
        }
    }
}
