package org.csp.results.shift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.csp.results.shift.Leg.Ends;
import org.csp.results.shift.Leg.Way;
import org.csp.results.shift.Roadmap.Pickup;
import org.csp.results.shift.Roadmap.Region;

/**
 * One run of a shift, as a discrete-event simulation. Robots meet only at stations, which serve them in the order of booking. So the
 * one event is that a robot turns back: it books a station, and everything up to its next turning back follows from that.
 * That reaches beyond both ends of the shift, and only what lies between them is counted.
 */
final class EventLoop {
    /** A running fleet has been at work for so many of its longest battery cycles before the shift. */
    static final int WARM_UP_CYCLES = 4;

    private static final int NO_STATION = -1;
    /** A battery that lacks no more than this has just lasted, but for rounding. */
    private static final double EMPTY = 1e-12;

    private final ShiftSettings settings;
    private final Optional<OwnStations> ownStations;
    private final double turnBack;
    private final double end;
    private final double recordedUntil;
    /** When each station has served all robots that have booked it. */
    private final double[] freeAt;

    private final List<Tally> tallies = new ArrayList<>();
    private final List<Leg> legs = new ArrayList<>();
    private final PriorityQueue<Robot> turningBack = new PriorityQueue<>(
            Comparator.<Robot>comparingDouble(robot -> robot.time).thenComparingInt(robot -> robot.number));

    /** It runs at once, and keeps the legs that begin before {@code recordedUntil}. */
    EventLoop(
            List<Roadmap> roadmaps,
            int stations,
            Optional<OwnStations> ownStations,
            ShiftSettings settings,
            double turnBack,
            long seed,
            double recordedUntil) {
        this.settings = settings;
        this.ownStations = ownStations;
        this.turnBack = turnBack;
        this.recordedUntil = recordedUntil;
        end = settings.seconds();
        List<Kind> kinds = roadmaps.stream().map(Roadmap::kind).toList();
        double begin = -warmUp(kinds, settings);
        freeAt = new double[stations];
        Arrays.fill(freeAt, begin);
        tallies.add(new Tally(kinds.stream().mapToInt(Kind::count).sum(), stations, end));
        SplittableRandom random = new SplittableRandom(seed);
        for (int index = 0; index < kinds.size(); index++) {
            Roadmap roadmap = roadmaps.get(index);
            int count = roadmap.kind().count();
            tallies.add(new Tally(count, stations, end));
            double offset = ownStations.isPresent() ? OwnStations.REGION_OFFSET : random.nextDouble();
            for (int one = 0; one < count; one++) {
                Robot robot = new Robot(roadmap, index, roadmap.regionOf(one, offset), random.split());
                robot.setOut(begin);
                turningBack.add(robot);
            }
        }
        while (turningBack.element().time < end) {
            Robot robot = turningBack.remove();
            robot.work(robot.recharge());
            turningBack.add(robot);
        }
        // These ran flat on an errand that the end of the shift cut off.
        turningBack.stream().filter(robot -> robot.stranded).forEach(robot -> robot.endTrip(0, false));
        tallies.forEach(Tally::close);
    }

    /** The seconds that are run before the shift, and not counted. */
    static double warmUp(List<Kind> kinds, ShiftSettings settings) {
        return settings.start() == ShiftSettings.Start.FULL
                ? 0
                : WARM_UP_CYCLES * kinds.stream().mapToDouble(Kind::cycle).max().orElseThrow();
    }

    /** The whole fleet's, and then each kind's. */
    List<Tally> tallies() {
        return tallies;
    }

    List<Leg> legs() {
        return legs;
    }

    /** The seconds of a span that lie in the shift. */
    private double inShift(double from, double to) {
        return Math.max(0, Math.min(end, to) - Math.max(0, from));
    }

    private final class Robot {
        private final int number = turningBack.size();
        private final Roadmap roadmap;
        private final int kindIndex;
        private final Kind kind;
        private final Region region;
        private final SplittableRandom random;
        private final List<Tally> own;
        private double time;
        /** Below 0 once the battery has run flat. */
        private double charge;

        /** Whether it has been flat during the shift, since it last began to charge. */
        private boolean stranded;

        private int drop;

        Robot(Roadmap roadmap, int kindIndex, Region region, SplittableRandom random) {
            this.roadmap = roadmap;
            this.kindIndex = kindIndex;
            this.region = region;
            this.random = random;
            kind = roadmap.kind();
            own = List.of(tallies.get(0), tallies.get(1 + kindIndex));
            drop = region.drops()[random.nextInt(region.drops().length)];
        }

        void setOut(double begin) {
            if (settings.start() == ShiftSettings.Start.FULL) {
                charge = settings.chargeTo();
                work(NO_STATION);
            } else {
                charge = turnBack;
                time = begin + random.nextDouble() * (settings.chargeTo() - turnBack) * kind.cycle();
            }
        }

        /** Runs errands until one ends below the charge for turning back. Nearly all of a run's time is spent here. */
        void work(int station) {
            double drain = 1 / (kind.runTime() * Gamma.draw(random, settings.variation()));
            double begin = time;
            double low = begin + (charge - turnBack) / drain;
            double flat = begin + Math.max(0, charge) / drain;
            List<Pickup> pickups = region.pickups();
            int[] drops = region.drops();
            long finished = 0;
            int from = station;
            do {
                long bits = random.nextLong();
                Pickup pickup = pickups.get((int) ((bits >>> Integer.SIZE) * pickups.size() >>> Integer.SIZE));
                int next = drops[(int) ((bits & 0xffff_ffffL) * drops.length >>> Integer.SIZE)];
                double loaded = time + (from == NO_STATION ? pickup.fromDrop()[drop] : pickup.fromStation()[from]);
                double done = loaded + pickup.toDrop()[next];
                if (time < recordedUntil && done > 0) {
                    Ends empty = from == NO_STATION ? Ends.DROP_TO_PICKUP : Ends.STATION_TO_PICKUP;
                    Way fetch = new Way(kindIndex, empty, pickup.drop(), from == NO_STATION ? drop : from);
                    Way deliver = new Way(kindIndex, Ends.PICKUP_TO_DROP, pickup.drop(), next);
                    note(time, loaded, charge - (time - begin) * drain, -drain, Activity.WORKING, fetch);
                    note(loaded, done, charge - (loaded - begin) * drain, -drain, Activity.WORKING, deliver);
                }
                finished += done > 0 && done <= end && done <= flat ? 1 : 0;
                time = done;
                drop = next;
                from = NO_STATION;
            } while (time < low && time < end);
            for (Tally tally : own) {
                tally.finish(finished);
            }
            double powered = Math.min(time, flat);
            count(Activity.WORKING, station, begin, powered, charge, -drain);
            count(Activity.DRIVING, station, powered, time, charge - (powered - begin) * drain, -drain);
            charge -= (time - begin) * drain;
        }

        /** Books a station, drives there, waits, charges and leaves the dock. A robot that runs flat is pushed the rest of the way. */
        int recharge() {
            int station = ownStations.isPresent() ? ownStations.get().of(number) : choose();
            double drain = 1 / kind.runTime();
            pass(Activity.DRIVING, Ends.DROP_TO_STATION, station, roadmap.toStation(station, drop), -drain);
            double wait = Math.max(0, freeAt[station] - time);
            double counted = inShift(time, time + wait);
            boolean cut = counted > 0 && (time < 0 || time + wait > end);
            pass(Activity.WAITING, Ends.QUEUE, station, wait, -drain * settings.standby());
            pass(Activity.DRIVING, Ends.INTO_DOCK, station, kind.approach(), -drain);
            if (time > 0) {
                endTrip(counted, cut);
            }
            charge = Math.max(0, charge);
            double toFill = kind.chargeTime() * Gamma.draw(random, settings.variation());
            pass(Activity.CHARGING, Ends.DOCK, station, (settings.chargeTo() - charge) * toFill, 1 / toFill);
            pass(Activity.DRIVING, Ends.OUT_OF_DOCK, station, kind.approach(), -drain);
            freeAt[station] = time;
            return station;
        }

        void endTrip(double wait, boolean cut) {
            for (Tally tally : own) {
                tally.trip(wait, cut, stranded);
            }
            stranded = false;
        }

        /** A station that the dispatch rule allows, and that the charge reaches, comes before any other. */
        private int choose() {
            ShiftSettings.Dispatch dispatch = settings.dispatch();
            double range = charge * kind.runTime() - kind.approach();
            int best = NO_STATION;
            int bestRank = Integer.MAX_VALUE;
            double soonest = 0;
            for (int station : region.stations()) {
                double drive = roadmap.toStation(station, drop);
                int rank = (drive > range ? 2 : 0)
                        + (dispatch == ShiftSettings.Dispatch.WITHIN && !roadmap.isWithin(station, drop) ? 1 : 0);
                double start = dispatch == ShiftSettings.Dispatch.NEAREST
                        ? time + drive
                        : Math.max(time + drive, freeAt[station]);
                if (rank < bestRank || rank == bestRank && start < soonest) {
                    best = station;
                    bestRank = rank;
                    soonest = start;
                }
            }
            return best;
        }

        /** So many seconds, in each of which the charge changes by the rate. */
        private void pass(Activity activity, Ends ends, int station, double seconds, double rate) {
            if (seconds > 0 && time < recordedUntil && time + seconds > 0) {
                Way way = new Way(kindIndex, ends, station, ends == Ends.DROP_TO_STATION ? drop : station);
                note(time, time + seconds, charge, rate, activity, way);
            }
            count(activity, station, time, time + seconds, charge, rate);
            time += seconds;
            charge += rate * seconds;
        }

        /** Counts what lies in the shift of a span that begins at some level of charge. */
        private void count(Activity activity, int station, double from, double to, double level, double rate) {
            double during = inShift(from, to);
            if (during > 0) {
                double lowest = level + rate * ((rate < 0 ? Math.min(end, to) : Math.max(0, from)) - from);
                stranded |= lowest < -EMPTY;
                for (Tally tally : own) {
                    tally.spend(activity, station, during, lowest);
                }
            }
        }

        private void note(double begin, double until, double level, double rate, Activity activity, Way way) {
            double left = level + rate * (until - begin);
            legs.add(new Leg(number, begin, until, level, left, activity, way));
        }
    }
}
