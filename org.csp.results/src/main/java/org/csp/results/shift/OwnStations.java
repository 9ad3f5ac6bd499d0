package org.csp.results.shift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.results.shift.Roadmap.Region;

/**
 * One station for each robot to keep to, the same in every run. The robots with the fewest stations to choose from go first, and
 * then those that charge most. Each takes the station with the least load so far, and of equals the one nearest to its work. One
 * that its battery may not reach is taken only when the others are full.
 */
public final class OwnStations {
    /** Where in its share of the load each robot is put, to find its region. */
    static final double REGION_OFFSET = 0.5;

    private static final double ROUNDING = 1e-9;

    private final double utilization;
    private final double[] loads;
    /** By the robot's number. */
    private final int[] stationOf;

    private final List<Team> teams = new ArrayList<>();

    /**
     * Some robots of one kind.
     *
     * @param kind theirs
     * @param first the lowest of their numbers, which count from 1 in each kind
     * @param last the highest
     */
    public record Span(Kind kind, int first, int last) {}

    /** A station as a team sees it: the mean drive there, and whether the charge lasts for the longest. */
    private record Choice(int station, double drive, boolean inReach) {}

    /** The robots of a kind that work in one region. Its first one has the number {@code inFleet} through all kinds. */
    private record Team(Span robots, int inFleet, List<Choice> choices) {
        int size() {
            return robots.last() - robots.first() + 1;
        }

        long inReach() {
            return choices.stream().filter(Choice::inReach).count();
        }
    }

    /** A station is in reach if so much charge lasts for the way there from anywhere. */
    OwnStations(List<Roadmap> roadmaps, int stations, double utilization, double charge) {
        this.utilization = utilization;
        loads = new double[stations];
        int robots = 0;
        for (Roadmap roadmap : roadmaps) {
            addTeams(roadmap, robots, charge);
            robots += roadmap.kind().count();
        }
        stationOf = new int[robots];
        teams.stream()
                .sorted(Comparator.<Team>comparingInt(team -> team.choices().size())
                        .thenComparingLong(Team::inReach)
                        .thenComparingDouble(team -> -team.robots().kind().share()))
                .forEachOrdered(this::assign);
    }

    /** The share of its time for which a station's robots would charge there if they never waited. */
    public double load(int station) {
        return loads[station];
    }

    /** Those that keep to a station, in the fleet's order. */
    public List<Span> robots(int station) {
        List<Span> spans = new ArrayList<>();
        for (Team team : teams) {
            int[] own = IntStream.range(0, team.size())
                    .filter(one -> stationOf[team.inFleet() + one] == station)
                    .map(one -> team.robots().first() + one)
                    .toArray();
            if (own.length > 0) {
                spans.add(new Span(team.robots().kind(), own[0], own[own.length - 1]));
            }
        }
        return spans;
    }

    /** By the robot's number from 0, through the kinds in order. */
    int of(int robot) {
        return stationOf[robot];
    }

    private void addTeams(Roadmap roadmap, int before, double charge) {
        Kind kind = roadmap.kind();
        for (int first = 0, last = 0; first < kind.count(); first = ++last) {
            Region region = roadmap.regionOf(first, REGION_OFFSET);
            while (last + 1 < kind.count() && roadmap.regionOf(last + 1, REGION_OFFSET) == region) {
                last++;
            }
            List<Choice> choices = Arrays.stream(region.stations())
                    .mapToObj(station -> choice(roadmap, region, station, charge))
                    .toList();
            teams.add(new Team(new Span(kind, first + 1, last + 1), before + first, choices));
        }
    }

    private static Choice choice(Roadmap roadmap, Region region, int station, double charge) {
        DoubleSummaryStatistics drives = Arrays.stream(region.drops())
                .mapToDouble(drop -> roadmap.toStation(station, drop))
                .summaryStatistics();
        Kind kind = roadmap.kind();
        return new Choice(station, drives.getAverage(), drives.getMax() + kind.approach() <= charge * kind.runTime());
    }

    private void assign(Team team) {
        double share = team.robots().kind().share();
        Comparator<Choice> better = Comparator.<Choice, Boolean>comparing(
                        choice -> !choice.inReach() || loads[choice.station()] + share > utilization + ROUNDING)
                .thenComparingLong(choice -> Math.round(loads[choice.station()] / ROUNDING))
                .thenComparingDouble(Choice::drive);
        int end = team.inFleet() + team.size();
        for (int robot = team.inFleet(); robot < end; robot++) {
            stationOf[robot] = team.choices().stream().min(better).orElseThrow().station();
            loads[stationOf[robot]] += share;
        }
        // A team's robots are all alike, so those of one station may as well have numbers in a row.
        Arrays.sort(stationOf, team.inFleet(), end);
    }
}
