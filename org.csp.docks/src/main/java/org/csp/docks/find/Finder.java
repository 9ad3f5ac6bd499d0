package org.csp.docks.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.csp.docks.DockSpec;
import org.csp.docks.Premises;
import org.csp.docks.Rule;
import org.csp.formats.maps.Pixels;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.jspecify.annotations.Nullable;

/** Finds the poses at which one kind of dock can be built. Its callers' poses are in the map frame, and rounded as they are written. */
public final class Finder {
    private static final int ROWS_IN_A_BAND = 32;

    /** In metres: how much further a dock may be for each radian that it need not turn. */
    private static final double TURN = 0.25;

    /** In metres along a scanned wall: just under a usual pixel, by which its corners and obstacles may be wrong. */
    private static final double MARGIN = 0.045;

    final Template template;
    final Passage passage;
    final Pixels pixels;
    private final Premises premises;
    private final Arrivals arrivals;
    private final Fitter fitter;

    public Finder(DockSpec spec, Premises premises) {
        this(spec, premises, new Arrivals(premises));
    }

    private Finder(DockSpec spec, Premises premises, Arrivals arrivals) {
        this.premises = premises;
        this.arrivals = arrivals;
        pixels = premises.pixels();
        template = new Template(spec, premises);
        fitter = new Fitter(template, premises, arrivals);
        passage = new Passage(template, pixels);
    }

    /** The docks to choose among, beside some that are built. */
    public Offer offer(Map<Cell, Pose> built, Runnable checkpoint) {
        List<Stand> standing = built.values().stream().map(this::stand).toList();
        List<Fit> fits = inBands(checkpoint, 1, this::fits);
        Map<Cell, Fit> picked =
                Thinning.of(fits, premises.frame().cell().doubleValue(), pixels.areScanned() ? MARGIN : 0, fit -> {
                    checkpoint.run();
                    return !built.containsKey(fit.site()) && isUsable(fit, standing);
                });
        return new Offer(this, picked.values(), built);
    }

    /** The pose nearest to one at which a dock can be built beside some others. */
    public Optional<Pose> nearest(Pose wanted, List<Pose> others) {
        Stand from = stand(wanted);
        List<Stand> standing = others.stream().map(this::stand).toList();
        double furthest = from.distanceTo(new Stand(0, 0, 1, 0))
                + (pixels.width() + pixels.height()) * pixels.size()
                + 2 * fitter.standoff();
        double done = -1;
        for (double reach = 0.5; done < furthest; done = reach, reach *= 2) {
            double low = done;
            double high = reach;
            double around = reach + fitter.standoff();
            Optional<Fit> found = fits(faces(from, around)).stream()
                    .filter(fit -> remoteness(from, fit) > low && remoteness(from, fit) <= high)
                    .sorted(Comparator.comparingDouble(fit -> remoteness(from, fit)))
                    .filter(fit -> isUsable(fit, standing))
                    .findFirst();
            if (found.isPresent()) {
                return found.map(fit -> pose(fit.stand()));
            }
        }
        return Optional.empty();
    }

    /** A position with the yaw that meets squarely the wall which a charger would best stand against from there, if one is near. */
    public Optional<Pose> facingWall(Pose position) {
        Stand from = stand(position);
        List<Stand> faces = faces(from, 2 * fitter.standoff());
        Comparator<Stand> nearest = Comparator.comparingDouble(stand -> offset(from, stand));
        return fits(faces).stream()
                .map(Fit::stand)
                .filter(stand -> offset(from, stand) <= DockSpec.wallGap(pixels.uncertainty()))
                .min(nearest)
                .or(() -> faces.stream()
                        .map(face -> face.moved(-template.back, 0))
                        .min(nearest))
                .map(best -> new Pose(position.x(), position.y(), pose(best).yaw()));
    }

    /** Of the docks that can be built with their staging pose on a cell, the one that has it nearest to the centre. */
    public Optional<Pose> stagedOn(Cell site) {
        Stand centre = stand(premises.frame().centre(site, 0));
        double around = fitter.standoff()
                + template.spec.approach()
                + premises.frame().cell().doubleValue();
        return fits(faces(centre, around)).stream()
                .filter(fit -> fit.site().equals(site))
                .sorted(Comparator.comparingDouble(fit -> Math.abs(fit.stand().leftOf(centre))))
                .filter(fit -> isUsable(fit, List.of()))
                .findFirst()
                .map(fit -> pose(fit.stand()));
    }

    /** Whether every robot can be on a cell. */
    public boolean fleetFits(Cell cell) {
        return arrivals.fit(cell);
    }

    /** The configurations from which a robot can drive into a dock at a pose. */
    public List<Configuration> ready(int member, Pose pose) {
        return arrivals.ready(member, entering(stand(pose)));
    }

    Finder with(DockSpec other) {
        return new Finder(other, premises, arrivals);
    }

    /** The points on the walls that look onto some cells, of every so many edges. */
    List<Stand> facesOnto(Predicate<Cell> floor, int every) {
        return inBands(
                () -> {},
                every,
                faces -> faces.stream()
                        .filter(face -> fitter.looksOnto(face, floor))
                        .toList());
    }

    /** The dock against a point on a wall, if it can be built beside some others, with its staging pose on some cells. */
    Optional<Fit> usable(Stand face, Predicate<Cell> floor, List<Stand> others) {
        return fitter.against(face).filter(fit -> floor.test(fit.site()) && isUsable(fit, others));
    }

    /** Whether the dock against a point on a wall would have its staging pose off some cells, or in a pocket. */
    boolean servesOtherFloor(Stand face, Predicate<Cell> floor) {
        return fitter.against(face)
                .map(Fit::site)
                .filter(floor.negate().or(premises.pockets()))
                .isPresent();
    }

    /** Why the dock against a point on a wall cannot be built beside some others. */
    Optional<Rule> broken(Stand face, List<Stand> others) {
        Optional<Fit> fit = fitter.against(face);
        return fit.isEmpty() ? Optional.of(fitter.whyNot(face)) : Optional.ofNullable(broken(fit.get(), others));
    }

    Stand stand(Pose pose) {
        return Stand.of(pose.relativeTo(premises.frame().origin()));
    }

    Pose pose(Stand stand) {
        return premises.frame().origin().then(stand.pose()).rounded();
    }

    private <T> List<T> inBands(Runnable checkpoint, int every, Function<List<Stand>, List<T>> fromFaces) {
        return IntStream.rangeClosed(0, pixels.height() / ROWS_IN_A_BAND)
                .parallel()
                .mapToObj(band -> {
                    checkpoint.run();
                    return fromFaces.apply(fitter.faces(
                            new Cell(0, band * ROWS_IN_A_BAND),
                            new Cell(pixels.width(), (band + 1) * ROWS_IN_A_BAND - 1),
                            every));
                })
                .flatMap(List::stream)
                .toList();
    }

    private List<Stand> faces(Stand centre, double around) {
        return fitter.faces(pixel(centre, -around), pixel(centre, around), 1);
    }

    private List<Fit> fits(List<Stand> faces) {
        List<Fit> fits = new ArrayList<>();
        faces.forEach(face -> fitter.against(face).ifPresent(fits::add));
        return fits;
    }

    private boolean isUsable(Fit fit, List<Stand> others) {
        return broken(fit, others) == null;
    }

    /** The rules are asked of the pose as it will be written. */
    private @Nullable Rule broken(Fit fit, List<Stand> others) {
        Stand stand = stand(pose(fit.stand()));
        Rule own = fitter.broken(stand);
        if (own != null) {
            return own;
        }
        if (!fitter.site(stand).equals(fit.site())
                || premises.pockets().test(fit.site())
                || !arrivals.areLedTo(fit.site(), entering(stand))) {
            return Rule.ARRIVAL;
        }
        if (!others.stream().allMatch(other -> template.areApart(stand, other))) {
            return Rule.APART;
        }
        return passage.staysOpen(stand, List.of()) && keepsWaysOpen(stand, others) ? null : Rule.PASSAGE;
    }

    /** A way around another dock that is closed already is not held against it. */
    private boolean keepsWaysOpen(Stand stand, List<Stand> others) {
        List<Stand> near = others.stream()
                .filter(other -> other.distanceTo(stand) <= passage.reach())
                .toList();
        List<Stand> all = new ArrayList<>(others);
        all.add(stand);
        return near.isEmpty()
                || passage.staysOpen(stand, near)
                        && near.stream()
                                .allMatch(other -> passage.staysOpen(other, all) || !passage.staysOpen(other, others));
    }

    /** From a position to a dock. Along a drawn wall, docks are tried half a cell apart, and each stands for those between. */
    private double offset(Stand position, Stand dock) {
        double slack = pixels.areScanned() ? 0 : pixels.size() / 2;
        return position.distanceTo(dock.moved(0, Math.max(-slack, Math.min(slack, dock.leftOf(position)))));
    }

    private double entering(Stand stand) {
        return stand.pose().yaw() + (template.spec.backward() ? Math.PI : 0);
    }

    private static double remoteness(Stand from, Fit fit) {
        return from.distanceTo(fit.stand())
                + TURN
                        * Convex.length(
                                from.cos() - fit.stand().cos(),
                                from.sin() - fit.stand().sin());
    }

    private Cell pixel(Stand from, double offset) {
        return new Cell((int) Math.floor((from.x() + offset) / pixels.size()), (int)
                Math.floor((from.y() + offset) / pixels.size()));
    }
}
