package org.csp.results.shift;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Journeys;
import org.csp.solver.Measure;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.csp.solver.Workload;

/**
 * Where one kind of robot works, and the seconds that its quickest ways take. An errand leads to one of a few pick-up points, and
 * on to one of many drop-off points. Both are spread over the start states as the load is. So two searches for each pick-up point
 * and one for each station give every way that a shift can need.
 */
final class Roadmap {
    private static final int LEAST_DROPS = 1_024;
    private static final int DROPS_A_STATION = 16;
    private static final int FEWEST_PICKUPS = 4;
    private static final int MOST_PICKUPS = 12;
    /** The pick-up points are as many as can be searched from in about so many states. */
    private static final long SEARCHED_STATES = 20_000_000;
    /** So many more may be added for parts of the floor that have none. */
    private static final int SPARE_PICKUPS = 64;

    private final Kind kind;
    private final List<Cell> stations;
    private final Journeys journeys;
    private final List<State> drops = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    /** By station and drop-off point. */
    private final float[][] toStation;

    private final boolean[][] within;
    private long startCount;

    /**
     * A pick-up point.
     *
     * @param drop the drop-off point that it shares its state with
     * @param fromDrop the seconds from each drop-off point
     * @param toDrop those to each
     * @param fromStation those from each station's cell, in the heading that suits
     */
    record Pickup(int drop, float[] fromDrop, float[] toDrop, float[] fromStation) {
        boolean connects(int other) {
            return Float.isFinite(fromDrop[other] + toDrop[other]);
        }
    }

    /**
     * Points that the robot can travel between. It stays among them.
     *
     * @param pickups at least one
     * @param drops their indexes
     * @param stations the indexes of those that it can get to and back from
     */
    record Region(List<Pickup> pickups, int[] drops, int[] stations) {
        double meanErrand() {
            return pickups.stream()
                    .flatMapToDouble(pickup ->
                            Arrays.stream(drops).mapToDouble(drop -> pickup.fromDrop[drop] + pickup.toDrop[drop]))
                    .average()
                    .orElseThrow();
        }
    }

    /** With a limit, in the robot's own measure, it also finds which stations are {@link #isWithin} that. */
    Roadmap(Problem problem, Kind kind, List<Cell> stations, Optional<BigDecimal> limit) throws ShiftRefusal {
        this.kind = kind;
        this.stations = stations;
        journeys = new Journeys(problem, kind.member(), Measure.TIME);
        sampleDrops(problem.terms().workload().orElseThrow(), Math.max(LEAST_DROPS, DROPS_A_STATION * stations.size()));
        toStation = stations.parallelStream()
                .map(station -> atDrops(journeys.toStation(station)))
                .toArray(float[][]::new);
        within = limit.map(most -> stationsWithin(problem, most)).orElse(new boolean[0][]);
        findRegions();
        if (regions.isEmpty()) {
            throw new ShiftRefusal("robot " + Words.quote(kind.name())
                    + " has nowhere to work: no two of its start states lead to each other, to a station and back;"
                    + " check the stations with 'csp verify', or use 'start connected'");
        }
    }

    Kind kind() {
        return kind;
    }

    Journeys journeys() {
        return journeys;
    }

    State drop(int index) {
        return drops.get(index);
    }

    double toStation(int station, int drop) {
        return toStation[station][drop];
    }

    boolean isWithin(int station, int drop) {
        return within[station][drop];
    }

    /** Where one of the robots works. Each stands for an equal share of the load, and the offset from 0 to below 1 lies in that. */
    Region regionOf(int robot, double offset) {
        int rest = (int) ((robot + offset) / kind.count() * workedDrops());
        int index = 0;
        while (index < regions.size() - 1 && rest >= regions.get(index).drops().length) {
            rest -= regions.get(index++).drops().length;
        }
        return regions.get(index);
    }

    /** The share of the load that lies in no region. */
    double leftOut() {
        return 1 - (double) workedDrops() / drops.size();
    }

    /** For a robot that is at work all the time. */
    double errandsASecond() {
        return regions.stream()
                        .mapToDouble(region -> region.drops().length / region.meanErrand())
                        .sum()
                / workedDrops();
    }

    private int workedDrops() {
        return regions.stream().mapToInt(region -> region.drops().length).sum();
    }

    /** Stratified sampling: one random state from each of so many equal shares of the load. */
    private void sampleDrops(Workload workload, int count) {
        LongSummaryStatistics weights = journeys.starts()
                .mapToLong(
                        start -> workload.weight(start.cell().x(), start.cell().y()))
                .summaryStatistics();
        startCount = weights.getCount();
        SplittableRandom random = new SplittableRandom(0);
        double[] marks = IntStream.range(0, count)
                .mapToDouble(index -> (index + random.nextDouble()) / count * weights.getSum())
                .toArray();
        long passed = 0;
        for (Iterator<State> starts = journeys.starts().iterator(); starts.hasNext(); ) {
            State start = starts.next();
            passed += workload.weight(start.cell().x(), start.cell().y());
            while (drops.size() < count && marks[drops.size()] < passed) {
                drops.add(start);
            }
        }
    }

    private void findRegions() {
        int count = (int) Math.max(FEWEST_PICKUPS, Math.min(MOST_PICKUPS, SEARCHED_STATES / startCount));
        List<Pickup> pickups = new ArrayList<>(IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> pickupAt((int) ((index + 0.5) / count * drops.size())))
                .toList());
        for (int drop = 0; drop < drops.size() && pickups.size() < count + SPARE_PICKUPS; drop++) {
            int point = drop;
            if (Arrays.stream(toStation).anyMatch(seconds -> Float.isFinite(seconds[point]))
                    && pickups.stream().noneMatch(pickup -> pickup.connects(point))) {
                pickups.add(pickupAt(drop));
            }
        }
        while (!pickups.isEmpty()) {
            Pickup first = pickups.get(0);
            Region region = new Region(
                    pickups.stream()
                            .filter(other -> first.connects(other.drop()))
                            .toList(),
                    IntStream.range(0, drops.size()).filter(first::connects).toArray(),
                    IntStream.range(0, stations.size())
                            .filter(station ->
                                    Float.isFinite(toStation[station][first.drop()] + first.fromStation()[station]))
                            .toArray());
            pickups.removeAll(region.pickups());
            if (region.stations().length > 0 && region.meanErrand() > 0) {
                regions.add(region);
            }
        }
    }

    private Pickup pickupAt(int drop) {
        Journeys.Tree inward = journeys.to(drops.get(drop));
        float[] fromStation = new float[stations.size()];
        for (int station = 0; station < fromStation.length; station++) {
            fromStation[station] = (float) inward.of(inward.bestOn(stations.get(station)));
        }
        return new Pickup(drop, atDrops(inward), atDrops(journeys.from(drops.get(drop))), fromStation);
    }

    private float[] atDrops(Journeys.Tree tree) {
        float[] seconds = new float[drops.size()];
        for (int drop = 0; drop < seconds.length; drop++) {
            seconds[drop] = (float) tree.of(drops.get(drop));
        }
        return seconds;
    }

    private boolean[][] stationsWithin(Problem problem, BigDecimal limit) {
        Measure measure = Measure.of(problem, kind.member());
        Journeys measured = measure == Measure.TIME ? journeys : new Journeys(problem, kind.member(), measure);
        float most = Math.nextUp(
                limit.subtract(problem.approach(kind.member(), measure)).floatValue());
        boolean[][] near = new boolean[stations.size()][drops.size()];
        IntStream.range(0, near.length).parallel().forEach(station -> {
            float[] needs = atDrops(measured.toStation(stations.get(station)));
            for (int drop = 0; drop < needs.length; drop++) {
                near[station][drop] = needs[drop] <= most;
            }
        });
        return near;
    }
}
