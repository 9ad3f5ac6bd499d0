package org.csp.solver.internal.encode;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Measure;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.SmtLib;
import org.csp.solver.Threshold;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.util.Amounts;

/** Writes a formula as SMT-LIB 2. */
public final class Script implements Formula {
    private final StringBuilder text = new StringBuilder();
    private final List<String> names = new ArrayList<>();

    private Script() {}

    /** Satisfiable exactly when the objective's quantity can be a value or better, with some stations kept. */
    public static CharSequence of(
            Lattice lattice, SmtLib.Encoding encoding, BigDecimal value, List<Cell> kept, int delta) {
        Question question = Question.of(lattice, value).keeping(kept, delta);
        EncodingSize.require(lattice, encoding, question.range());
        Script script = new Script();
        script.introduce(lattice, question, value);
        script.text.append("(set-logic QF_FD)\n");
        Stations stations = new Stations(lattice, script);
        stations.restrict(question, ALWAYS);
        if (encoding == SmtLib.Encoding.TRAJECTORY) {
            Trajectories encoder = new Trajectories(lattice, script, stations, question.steps());
            lattice.starts().forEach(start -> encoder.add(start, true));
        } else if (lattice.problem().objective().quantity() == Objective.Quantity.COVERAGE) {
            new CoverClauses(Demand.within(lattice, question.range()), stations)
                    .writePartial(script, Amounts.roundedDown(value.setScale(0, RoundingMode.CEILING)));
        } else {
            new CoverClauses(Demand.within(lattice, question.range()), stations).write(script);
        }
        return script.text.append("\n(check-sat)\n");
    }

    private void introduce(Lattice lattice, Question question, BigDecimal value) {
        Problem problem = lattice.problem();
        Objective.Quantity quantity = problem.objective().quantity();
        String within = IntStream.range(0, lattice.members())
                .mapToObj(member -> problem.threshold(member)
                        .map(Threshold::toString)
                        .orElse(value.toPlainString() + " "
                                + Measure.of(problem).unit().word()))
                .distinct()
                .collect(Collectors.joining(" and "));
        long stations = (long) question.stations() + lattice.existingCount();
        comment(() ->
                "Satisfiable exactly when " + stations + (stations == 1 ? " station" : " stations") + " can serve "
                        + (quantity == Objective.Quantity.COVERAGE ? value.toPlainString() + " of " : "all ")
                        + lattice.startCount() + " start states within " + within
                        + (lattice.redundancy() > 1 ? ", each with " + lattice.redundancy() + " stations." : "."));
        comment(() -> problem.fleet().stream()
                        .map(member -> member.robot().name())
                        .collect(Collectors.joining(", ", "Robot ", "; "))
                + problem.grid() + "; " + problem.rules() + ".");
        if (lattice.existingCount() > 0) {
            comment(() -> "The existing stations " + problem.terms().existing()
                    + " have no variable. What they serve is not asked again.");
        }
    }

    @Override
    public int variable(Supplier<String> name) {
        names.add(name.get());
        text.append("(declare-const ").append(names.get(names.size() - 1)).append(" Bool)\n");
        return names.size() - 1;
    }

    /** Only printable ASCII gets through, so no name from a model can end the comment. */
    @Override
    public void comment(Supplier<String> comment) {
        text.append("; ").append(comment.get().replaceAll("[^ -~]", "?")).append('\n');
    }

    @Override
    public void requireAny(int condition, int... variables) {
        if (variables.length < 2) {
            require(condition, variables.length == 0 ? "false" : names.get(variables[0]));
        } else {
            require(condition, apply("or", variables));
        }
    }

    @Override
    public void requireAtMost(int condition, int[] variables, int most) {
        require(condition, most >= variables.length ? "true" : apply("(_ at-most " + most + ")", variables));
    }

    /** If the condition holds, at least so many of the variables do. Only the cover encoding counts like this. */
    void requireAtLeast(int condition, int[] variables, int least) {
        if (least == 1) {
            requireAny(condition, variables);
        } else if (least > 1) {
            require(condition, least > variables.length ? "false" : apply("(_ at-least " + least + ")", variables));
        }
    }

    private void require(int condition, String consequence) {
        text.append("(assert ")
                .append(condition == ALWAYS ? consequence : "(=> " + names.get(condition) + " " + consequence + ")")
                .append(")\n");
    }

    private String apply(String operator, int[] variables) {
        StringJoiner application = new StringJoiner(" ", "(" + operator + " ", ")");
        for (int variable : variables) {
            application.add(names.get(variable));
        }
        return application.toString();
    }
}
