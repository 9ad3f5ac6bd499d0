package org.csp.solver.internal.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.csp.solver.Problem;
import org.csp.solver.SmtLib;
import org.csp.solver.internal.lattice.Lattice;

/** Writes a formula as SMT-LIB 2. */
public final class Script implements Formula {
    private final StringBuilder text = new StringBuilder();
    private final List<String> names = new ArrayList<>();

    private Script() {}

    public static CharSequence of(Lattice lattice, SmtLib.Encoding encoding, Question question) {
        boolean trajectories = encoding == SmtLib.Encoding.TRAJECTORY;
        EncodingSize.require(lattice, encoding, question.steps());
        Script script = new Script();
        Problem problem = lattice.problem();
        script.comment(() -> "Satisfiable exactly when " + question.stations() + " stations can serve all "
                + lattice.startCount() + " start states within " + question.steps() + " steps.");
        script.comment(() -> "Robot " + problem.robot().name() + "; " + problem.grid() + "; " + problem.rules() + ".");
        script.text.append("(set-logic QF_FD)\n");
        Stations stations = new Stations(lattice, script);
        stations.restrict(question, ALWAYS);
        if (trajectories) {
            Trajectories encoder = new Trajectories(lattice, script, stations, question.steps());
            lattice.starts().forEach(start -> encoder.add(start, true));
        } else {
            CoverClauses.add(lattice, script, stations, question.steps());
        }
        return script.text.append("\n(check-sat)\n");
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
