package org.csp.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Scan;
import org.csp.formats.maps.Site;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.StartStates;

/** Finds the caveats of one placement. */
public final class Caveats {
    private final Problem problem;
    private final Site site;

    private Caveats(Question question) {
        problem = question.problem();
        site = question.site();
    }

    /** Without start states, only the map is judged. */
    public static List<Caveat> of(Question question, Optional<StartStates> starts) {
        return new Caveats(question).find(starts);
    }

    private List<Caveat> find(Optional<StartStates> starts) {
        Optional<String> inversion = site.scan().flatMap(Scan::inversion);
        if (inversion.isPresent()) {
            // Whatever else is odd follows from this.
            return List.of(
                    new Caveat(Caveat.INVERTED_MAP, inversion.get(), site.count(Ground.OBSTACLE), Optional.empty()));
        }
        List<Caveat> all = new ArrayList<>();
        site.scan().flatMap(this::coarseCells).ifPresent(all::add);
        mostlyKeepout().ifPresent(all::add);
        problem.terms().docks().flatMap(any -> DockCaveats.outside(site)).ifPresent(all::add);
        // On a bare grid, the other start rules leave out only what the robot cannot be in.
        boolean mayLoseFloor = site.frame().isPresent()
                || site.regionsCutOff() > 0
                || problem.rules().start() == Rules.Start.CONNECTED;
        if (starts.isPresent() && mayLoseFloor) {
            FloorSurvey survey = new FloorSurvey(problem, site, starts.get());
            IntStream.range(0, problem.fleet().size()).mapToObj(survey::caveats).forEach(all::addAll);
        }
        return List.copyOf(all);
    }

    /** Where the cells keep less than half of the scan's free space. */
    private Optional<Caveat> coarseCells(Scan scan) {
        BigDecimal cell = site.frame().orElseThrow().cell();
        long scanned =
                Math.round(scan.freeSquareMetres().doubleValue() / cell.pow(2).doubleValue());
        long kept = site.cellsFreeOnTheScan();
        return 2 * kept >= scanned
                ? Optional.empty()
                : Optional.of(new Caveat(
                        Caveat.COARSE_CELLS,
                        "cells of " + Decimals.metres(cell) + " keep only " + site.describeArea(kept) + " of the "
                                + site.describeArea(scanned)
                                + " that are free on the map, as one pixel that is not blocks a whole cell;"
                                + " use smaller cells, or clean the map of specks",
                        scanned - kept,
                        Optional.empty()));
    }

    /** Where masks forbid more than two thirds of the floor. */
    private Optional<Caveat> mostlyKeepout() {
        long forbidden = site.count(Ground.KEEPOUT);
        long left = forbidden == 0 ? 0 : site.grid().freeCells() + site.count(Ground.CUT_OFF);
        return forbidden <= 2 * left
                ? Optional.empty()
                : Optional.of(new Caveat(
                        Caveat.MOSTLY_KEEPOUT,
                        "keepout masks forbid " + site.describeArea(forbidden) + " of the floor and leave "
                                + site.describeArea(left) + "; if a mask is inverted, change 'negate' in its YAML file",
                        forbidden,
                        Optional.empty()));
    }
}
