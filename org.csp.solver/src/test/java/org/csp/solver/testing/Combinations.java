package org.csp.solver.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Precondition;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.Zone;

/** Small random problems that mix energy, fleets, sites, preconditions, redundancy, budgets and short trips. */
public final class Combinations {
    private static final List<String> COSTS = List.of("0", "0.1", "0.2", "0.3", "0.5", "1", "1", "1.41421356");

    private final Random random;
    private final Grid grid;

    private Combinations(long seed, int width, int height) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        grid = Samples.scattered(
                random, width - random.nextInt(2), height - random.nextInt(2), 0.2 * random.nextDouble());
    }

    /** On at most 12 cells, with any objective. */
    public static Problem random(long seed) {
        Combinations maker = new Combinations(seed, 4, 3);
        return maker.problem(maker.objective(0));
    }

    /** On up to 35 cells, where bounds are loose enough to need branching. The objective allows 4 new stations at most. */
    public static Problem larger(long seed) {
        Combinations maker = new Combinations(seed, 7, 5);
        return maker.problem(maker.objective(2));
    }

    /** Any objective that some robots can take. */
    public static Objective objectiveFor(List<Member> fleet, long seed) {
        Combinations maker = new Combinations(seed, 2, 2);
        return Stream.generate(() -> maker.objective(0))
                .filter(objective -> objective.threshold().isPresent()
                        || fleet.stream().allMatch(member -> member.threshold().isEmpty()))
                .findFirst()
                .orElseThrow();
    }

    /** Only what the paper's algorithms take: preconditions and zones. */
    public static Problem zoned(long seed) {
        Problem any = random(seed);
        Member first = any.fleet().get(0);
        return new Problem(
                any.grid(),
                List.of(Member.of(first.robot()).withPreconditions(first.preconditions())),
                Samples.random(seed).objective(),
                any.rules(),
                any.terms().withExisting(List.of()).withRedundancy(1).withShortTrips(false));
    }

    private Problem problem(Objective objective) {
        List<Member> fleet = IntStream.range(0, chance(3) ? 2 + random.nextInt(2) : 1)
                .mapToObj(index -> member("R" + index, objective))
                .toList();
        Rules rules =
                chance(2) ? Rules.DEFAULT : Samples.random(random.nextLong()).rules();
        Zone forbidden = chance(3) ? zone() : Zone.EMPTY;
        List<Cell> existing = Stream.generate(this::cell)
                .limit(chance(3) ? 1 + random.nextInt(2) : 0)
                .filter(cell -> grid.isFree(cell.x(), cell.y()) && !forbidden.contains(cell.x(), cell.y()))
                .toList();
        Terms terms = new Terms(
                existing,
                forbidden,
                chance(5)
                        ? Optional.of(Zone.builder()
                                .add(zone())
                                .add(zone())
                                .add(zone())
                                .build())
                        : Optional.empty(),
                chance(4) ? zone() : Zone.EMPTY,
                chance(2) ? 1 : 2 + random.nextInt(4) / 3,
                false);
        Problem problem = new Problem(grid, fleet, objective, rules, terms);
        boolean alike = IntStream.range(0, fleet.size())
                        .mapToObj(problem::measuresEnergy)
                        .distinct()
                        .count()
                == 1;
        return problem.with(terms.withShortTrips(alike && chance(2)));
    }

    private Objective objective(int firstKind) {
        int stations = firstKind == 0 ? random.nextInt(6) : 2 + random.nextInt(3);
        return switch (random.nextInt(firstKind, 6)) {
            case 0, 1 -> new Objective.FewestStations(threshold());
            case 2 -> new Objective.FewestSteps(stations);
            case 3 -> new Objective.LeastEnergy(stations);
            default -> new Objective.MostCoverage(stations, threshold());
        };
    }

    private Threshold threshold() {
        return switch (random.nextInt(5)) {
            case 0, 1 -> Threshold.steps(random.nextInt(4));
            case 2, 3 -> Threshold.energy(BigDecimal.valueOf(random.nextInt(20), 1));
            default -> Threshold.percent(BigDecimal.valueOf(5 * random.nextInt(10)));
        };
    }

    private Member member(String name, Objective objective) {
        Robot shape = chance(3)
                ? Samples.robot(random)
                : chance(2) ? Samples.rook() : Samples.stepper(1, 0, -1, 0, 0, 1, 0, -1, 1, 1, -1, -1, 2, 0);
        List<Primitive> primitives = shape.primitives().stream()
                .map(move -> new Primitive(
                        move.name(),
                        move.pre(),
                        move.offset(),
                        move.post(),
                        move.swept(),
                        new BigDecimal(COSTS.get(random.nextInt(COSTS.size())))))
                .toList();
        return new Member(
                new Robot(name, shape.configurations(), primitives, chance(8) ? 0.6 : 0),
                objective.threshold().isPresent() && chance(4) ? Optional.of(threshold()) : Optional.empty(),
                Optional.of(BigDecimal.valueOf(2 + random.nextInt(5))),
                Stream.generate(() -> new Precondition(
                                primitives
                                        .get(random.nextInt(primitives.size()))
                                        .name(),
                                zone(),
                                chance(3)))
                        .limit(chance(2) ? 0 : random.nextInt(4))
                        .toList());
    }

    private Zone zone() {
        Cell corner = cell();
        return Zone.of(corner, corner.plus(new Cell(random.nextInt(3), random.nextInt(2))));
    }

    private Cell cell() {
        return new Cell(random.nextInt(grid.width()), random.nextInt(grid.height()));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}
