package org.csp.docks.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.csp.docks.Premises;
import org.csp.docks.Rule;
import org.csp.formats.maps.Pixels;
import org.csp.solver.Cell;
import org.csp.solver.Terms;
import org.csp.solver.Zone;
import org.jspecify.annotations.Nullable;

/** Stands a dock against each piece of wall, as near as its room allows. It keeps the rules that ask only about the dock's own floor. */
final class Fitter {
    private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    private final Template template;
    private final Arrivals arrivals;
    private final Backing backing;
    private final Pixels pixels;
    private final Terms terms;
    private final double cell;
    private final double gap;
    private final double step;

    Fitter(Template template, Premises premises, Arrivals arrivals) {
        this.template = template;
        this.arrivals = arrivals;
        pixels = premises.pixels();
        terms = premises.problem().terms();
        cell = premises.frame().cell().doubleValue();
        backing = new Backing(template, pixels);
        gap = backing.gap;
        step = backing.step;
    }

    /** From a piece of wall to the pose of a dock against it, at most. */
    double standoff() {
        return Math.abs(template.back) + gap + pixels.size();
    }

    /**
     * The points on the walls around the free pixels in a rectangle, both corners included: the middle and one end of every
     * so many edges, with the yaw that meets the wall squarely.
     */
    List<Stand> faces(Cell least, Cell most, int every) {
        List<Stand> faces = new ArrayList<>();
        WallLine line = new WallLine(pixels, template.spec.width());
        int edges = 0;
        for (int y = Math.max(0, least.y()); y <= Math.min(pixels.height() - 1, most.y()); y++) {
            for (int x = Math.max(0, least.x()); x <= Math.min(pixels.width() - 1, most.x()); x++) {
                if (pixels.isFree(x, y)) {
                    for (int[] direction : DIRECTIONS) {
                        if (isFace(x, y, direction[0], direction[1]) && edges++ % every == 0) {
                            addFaces(line, x, y, direction[0], direction[1], faces);
                        }
                    }
                }
            }
        }
        return faces;
    }

    /** Whether the line straight out from a wall passes over some cells, as far as a dock could put its staging pose. */
    boolean looksOnto(Stand face, Predicate<Cell> floor) {
        for (double out = 0; out < standoff() + template.spec.approach() + cell; out += cell) {
            if (floor.test(cellAt(face, -out))) {
                return true;
            }
        }
        return false;
    }

    /** Why no dock stands {@link #against} a point. */
    Rule whyNot(Stand face) {
        for (int steps = 0; steps * step < gap; steps++) {
            Stand stand = stand(face, steps);
            if (isFree(template.plate, stand)) {
                return Objects.requireNonNullElse(broken(stand), Rule.WALL);
            }
        }
        return Rule.WALL;
    }

    Cell site(Stand stand) {
        return cellAt(stand, -template.spec.approach());
    }

    /** The first of this class's rules that a dock breaks. */
    @Nullable
    Rule broken(Stand stand) {
        if (!backing.holds(stand) || backing.isAskew(stand)) {
            return Rule.WALL;
        }
        if (!hasRoom(stand)) {
            return Rule.ROOM;
        }
        return !arrivals.fit(site(stand)) ? Rule.ARRIVAL : isAllowed(stand) ? null : Rule.PLACE;
    }

    /** A scan may show a fringe of unknown pixels before a wall. */
    private boolean isFace(int x, int y, int dx, int dy) {
        for (int depth = 1; !pixels.isFree(x + depth * dx, y + depth * dy); depth++) {
            if (pixels.isWall(x + depth * dx, y + depth * dy)) {
                return true;
            }
            if (depth * pixels.size() > gap) {
                return false;
            }
        }
        return false;
    }

    private void addFaces(WallLine line, int x, int y, int dx, int dy, List<Stand> faces) {
        double slope = line.slope(x, y, dx, dy);
        if (!Double.isNaN(slope)) {
            double length = Convex.length(1, slope);
            double half = pixels.size() / 2;
            for (int end = 0; end <= 1; end++) {
                faces.add(new Stand(
                        (2 * x + 1 + dx - end * dy) * half,
                        (2 * y + 1 + dy + end * dx) * half,
                        (dx + slope * dy) / length,
                        (dy - slope * dx) / length));
            }
        }
    }

    /** The dock whose charger's middle is at a point on a wall, or as little before it as its room needs. */
    Optional<Fit> against(Stand face) {
        if (!mayHold(face)) {
            return Optional.empty();
        }
        for (int steps = 0; steps * step < gap; steps++) {
            Stand stand = stand(face, steps);
            Cell site = site(stand);
            if (arrivals.fit(site) && hasRoom(stand)) {
                return backing.holds(stand) && isAllowed(stand) ? Optional.of(new Fit(stand, site)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** A quick look, along the wall and out to the staging pose, that spares most failures the whole search. */
    private boolean mayHold(Stand face) {
        double length = template.back + template.spec.approach();
        for (double out = gap + pixels.size(); out < length; out += pixels.size()) {
            if (!pixels.isFree((int) Math.floor(face.x(-out, 0) / pixels.size()), (int)
                    Math.floor(face.y(-out, 0) / pixels.size()))) {
                return false;
            }
        }
        return backing.holdsToTheEnds(stand(face, 0));
    }

    private Stand stand(Stand face, int steps) {
        return offTheEdges(face.moved(-template.back - steps * step, 0));
    }

    /** Round sizes put the staging pose on the edge between two cells, where programs would disagree on its cell. */
    private Stand offTheEdges(Stand stand) {
        double nudge = template.touch * 2 / 3;
        for (int attempt = 0; attempt < 4; attempt++) {
            Stand moved = stand.moved(-nudge * (attempt & 1), -nudge * (attempt >> 1));
            if (isOffTheEdges(moved.x(-template.spec.approach(), 0))
                    && isOffTheEdges(moved.y(-template.spec.approach(), 0))) {
                return moved;
            }
        }
        return stand;
    }

    private boolean isOffTheEdges(double coordinate) {
        return Math.abs(coordinate - cell * Math.rint(coordinate / cell)) > template.touch / 10;
    }

    private boolean hasRoom(Stand stand) {
        for (Convex shape : template.room) {
            if (!isFree(shape, stand)) {
                return false;
            }
        }
        return true;
    }

    private boolean isFree(Convex shape, Stand stand) {
        return shape.at(stand).allRows(pixels.size(), template.touch, this::areFree);
    }

    private boolean areFree(int y, int left, int right) {
        for (int x = left; x <= right; x++) {
            if (!pixels.isFree(x, y)) {
                return false;
            }
        }
        return true;
    }

    private boolean isAllowed(Stand stand) {
        Zone forbidden = terms.forbidden();
        Convex.Rows allowed = (y, left, right) -> {
            int x = left;
            while (x <= right && !forbidden.contains(x, y)) {
                x++;
            }
            return x > right;
        };
        boolean clear = forbidden.isEmpty()
                || !holds(forbidden, site(stand))
                        && template.taken.stream()
                                .allMatch(shape -> shape.at(stand).allRows(cell, template.touch, allowed));
        return clear
                && terms.candidates()
                        .map(zone -> holds(zone, cellAt(stand, 0))
                                || holds(zone, cellAt(stand, template.back - template.spec.depth() / 2)))
                        .orElse(true);
    }

    private static boolean holds(Zone zone, Cell at) {
        return zone.contains(at.x(), at.y());
    }

    private Cell cellAt(Stand stand, double ahead) {
        return new Cell((int) Math.floor(stand.x(ahead, 0) / cell), (int) Math.floor(stand.y(ahead, 0) / cell));
    }
}
