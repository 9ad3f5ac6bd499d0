package org.csp.dsl.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.results.CellSummary;
import org.csp.results.Question;

/**
 * An entry in the Station Map's list of what it can show.
 *
 * @param label how it is listed
 * @param subject the name of its placement or workspace
 * @param member a robot of the fleet, or {@link CellSummary#WHOLE_FLEET}
 */
record Choice(String label, String subject, int member) {
    /** A fleet that was run is listed as a whole, and then robot by robot. */
    static List<Choice> all(Edition edition, Optional<RunState> run) {
        List<Choice> choices = new ArrayList<>();
        for (Edition.Subject subject : edition.subjects()) {
            choices.add(new Choice(subject.name(), subject.name(), CellSummary.WHOLE_FLEET));
            subject.question()
                    .map(Question::problem)
                    .filter(problem -> problem.fleet().size() > 1
                            && run.flatMap(state -> state.question(subject.name()))
                                    .isPresent())
                    .ifPresent(problem -> IntStream.range(0, problem.fleet().size())
                            .forEach(member -> choices.add(new Choice(
                                    subject.name() + ": "
                                            + problem.robot(member).name(),
                                    subject.name(),
                                    member))));
        }
        return choices;
    }
}
