package org.csp.results;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.JsonFiles;
import org.csp.formats.io.Sieve;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.PackedPlans;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.csp.solver.Trips;

/** Reads outcomes back from a result that {@link ResultJson} wrote with {@link Detail#PACKED_PLANS}. */
public final class ResultReader {
    /** The long lists, which the packed plans make needless. */
    private static final Set<String> SKIPPED = Set.of("stations", "plans", "missedStates", "leftOutStates");

    private final Map<String, Tree> placements = new HashMap<>();

    /** It keeps what it needs, so the file may go. */
    public ResultReader(Path file) throws FileException {
        Tree root = InputFiles.stream(
                file,
                (head, text) -> JsonFiles.parse(file, text, new Sieve() {
                    @Override
                    public boolean wants(List<String> path) {
                        return !SKIPPED.contains(path.get(path.size() - 1));
                    }

                    @Override
                    public boolean keeps(List<String> path, Tree value) {
                        return true;
                    }
                }));
        root.get("format", "1").whole(ResultJson.FORMAT, ResultJson.FORMAT);
        for (Tree placement : root.get("placements", "[]").items()) {
            placements.put(text(placement, "name"), placement);
        }
    }

    /** A placement that was refused is not there. */
    public boolean has(Question question) {
        return placements.containsKey(question.name());
    }

    /** The run's own plans pass the verifier again, which on a large map takes a moment; none is searched for. */
    public Outcome outcome(Question question) throws FileException {
        Tree placement = Objects.requireNonNull(placements.get(question.name()));
        try {
            Status status = Status.valueOf(text(placement, "status").toUpperCase(Locale.ROOT));
            Optional<Plans> ways = status == Status.UNKNOWN
                    ? Optional.empty()
                    : Optional.of(PackedPlans.unpack(
                            status == Status.INFEASIBLE ? question.problem().withoutLoad() : question.problem(),
                            Base64.getDecoder().decode(text(placement, "packedPlans"))));
            List<Caveat> caveats = new ArrayList<>();
            for (Tree warning : items(placement, "warnings")) {
                caveats.add(new Caveat(
                        text(warning, "code"),
                        text(warning, "message"),
                        number(warning, "cells").longValue(),
                        warning.find("x").isEmpty()
                                ? Optional.empty()
                                : Optional.of(Pose.at(
                                        cell(warning).x() + 0.5, cell(warning).y() + 0.5))));
            }
            return Outcome.stored(question, status, ways, proof(placement, question.problem()), caveats);
        } catch (IllegalArgumentException misfit) {
            throw placement.fault("the result does not fit " + Words.quote(question.name())
                    + ", so the model or its map has changed; run it again");
        }
    }

    private static Proof proof(Tree placement, Problem problem) throws FileException {
        List<State> witnesses = new ArrayList<>();
        for (Tree state : items(placement, "unserved")) {
            witnesses.add(state(state, problem));
        }
        return new Proof(
                placement.find("bound").isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Proof.Bound(number(placement, "bound"), is(placement, "boundChecked"))),
                placement.find("trips").isEmpty()
                        ? Optional.empty()
                        : Optional.of(trips(placement.get("trips", "{}"), number(placement, "covered"))),
                placement.find("reason").map(Tree::text),
                witnesses,
                items(placement, "suggestions").stream()
                        .map(remedy -> new Proof.Remedy(texts(remedy, "clauses"), texts(remedy, "removed")))
                        .toList());
    }

    private static Trips trips(Tree trips, BigDecimal count) throws FileException {
        BigDecimal total = number(trips, "total");
        return new Trips(
                count.intValue(),
                total,
                is(trips, "proven") ? total : number(trips, "bound").multiply(count));
    }

    private static State state(Tree state, Problem problem) throws FileException {
        int member = state.find("robot")
                .map(robot -> problem.fleet().stream()
                        .map(each -> each.robot().name())
                        .toList()
                        .indexOf(robot.text()))
                .orElse(0);
        String name = text(state, "configuration");
        Cell cell = cell(state);
        return problem.fleet().stream()
                .skip(member)
                .limit(1)
                .flatMap(each -> each.robot().configurations().stream())
                .filter(known -> known.name().equals(name))
                .map(known -> new State(cell, known, member))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    private static Cell cell(Tree place) throws FileException {
        return new Cell(number(place, "x").intValue(), number(place, "y").intValue());
    }

    private static BigDecimal number(Tree owner, String key) throws FileException {
        return owner.get(key, "1").number();
    }

    private static String text(Tree owner, String key) throws FileException {
        return owner.get(key, "a run writes").string();
    }

    private static boolean is(Tree owner, String key) {
        return owner.find(key).map(Tree::text).equals(Optional.of("true"));
    }

    private static List<Tree> items(Tree owner, String key) {
        return owner.find(key).map(Tree::items).orElse(List.of());
    }

    private static List<String> texts(Tree owner, String key) {
        return items(owner, key).stream()
                .map(item -> String.valueOf(item.text()))
                .toList();
    }
}
