package org.csp.solver.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Docks;
import org.csp.solver.Grid;
import org.csp.solver.Problem;
import org.csp.solver.Threshold;
import org.csp.solver.Zone;

/**
 * Docks without geometry.
 *
 * @param arrivals in which stationary configurations a robot drives in
 * @param approaches by robot, in any unit
 * @param cells where a dock fits
 * @param candidates which of them are offered
 * @param clashes the least sets that cannot be built
 */
public record ListedDocks(
        BiPredicate<Cell, Configuration> arrivals,
        Function<String, BigDecimal> approaches,
        List<Cell> cells,
        Optional<Zone> candidates,
        List<Set<Cell>> clashes)
        implements Docks {
    /** The problem with docks on most cells, which clash in so many sets per site, or fewer. */
    public static Problem random(Problem problem, long seed, int clashesPerSite) {
        Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
        Grid grid = problem.grid();
        List<Cell> existing = problem.terms().existing();
        List<Cell> all = IntStream.range(0, grid.width() * grid.height())
                .mapToObj(cell -> new Cell(cell % grid.width(), cell / grid.width()))
                .toList();
        List<Cell> sites = all.stream().filter(cell -> random.nextInt(6) > 0).toList();
        List<Set<Cell>> clashes = Stream.generate(() -> random.ints(2 + random.nextInt(4) / 3, 0, all.size())
                        .mapToObj(all::get)
                        .collect(Collectors.toSet()))
                .limit(random.nextInt(1 + clashesPerSite * all.size()))
                .filter(set -> set.size() > 1 && !existing.containsAll(set))
                .toList();
        return problem.with(problem.terms()
                .withDocks(new ListedDocks(
                        (site, in) -> draw(seed, site + in.name(), 8) > 0,
                        robot -> BigDecimal.valueOf(25L * draw(seed, robot, 4), 2),
                        sites,
                        problem.terms().candidates(),
                        clashes)));
    }

    @Override
    public List<Cell> sites(Runnable checkpoint) {
        checkpoint.run();
        return cells.stream()
                .filter(cell -> candidates
                        .map(zone -> zone.contains(cell.x(), cell.y()))
                        .orElse(true))
                .toList();
    }

    @Override
    public Docks within(Zone forbidden, Optional<Zone> wanted) {
        return new ListedDocks(arrivals, approaches, cells, wanted, clashes);
    }

    @Override
    public boolean arrives(Cell site, String robot, Configuration in) {
        return in.stationary() && arrivals.test(site, in);
    }

    @Override
    public BigDecimal approach(String robot, Threshold.Unit unit) {
        return approaches.apply(robot);
    }

    @Override
    public List<Cell> excludedBy(Cell site) {
        return cells.stream()
                .filter(other -> !other.equals(site) && clashes.contains(Set.of(site, other)))
                .toList();
    }

    @Override
    public List<Cell> clash(List<Cell> stations) {
        return clashes.stream().filter(stations::containsAll).findFirst().orElse(Set.of()).stream()
                .sorted()
                .toList();
    }

    @Override
    public Optional<String> objection(List<Cell> stations) {
        return Optional.of(clash(stations)).filter(set -> !set.isEmpty()).map(set -> set + " clash");
    }

    private static int draw(long seed, String question, int outcomes) {
        return new Random((seed + question.hashCode()) * 0x9E3779B97F4A7C15L).nextInt(outcomes);
    }
}
