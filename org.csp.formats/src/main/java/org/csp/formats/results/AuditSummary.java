package org.csp.formats.results;

import java.io.PrintWriter;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;
import org.csp.solver.Assessment;
import org.csp.solver.Objective;
import org.csp.solver.StartStates;

/** Writes the judgement of given stations for people to read. */
public final class AuditSummary {
    private static final int MOST_LISTED_STATES = 12;

    private AuditSummary() {}

    public static void write(Audit audit, PrintWriter out) {
        Sheet sheet = new Sheet(out);
        Assessment assessment = audit.assessment();
        Site site = audit.geometry().site();
        sheet.line(audit.name() + ": " + audit.verdict());
        sheet.line("");
        sheet.question(audit.problem(), site);

        TextMap map = new TextMap(audit.problem().grid());
        assessment.missed().forEach(state -> map.mark(state.cell(), '!'));
        assessment.worstStart().ifPresent(worst -> map.mark(worst.cell(), 'W'));
        assessment.stations().forEach(station -> map.mark(station, 'S'));
        sheet.map(map, "S station   W worst case   " + (audit.missed() > 0 ? "! missed   " : ""));

        sheet.stations(audit.problem(), audit.geometry(), assessment);
        if (audit.problem().objective() instanceof Objective.FewestSteps given
                && assessment.stations().size() > given.stations()) {
            sheet.field("", "more than the " + Words.number(given.stations()) + " that the placement allows");
        }
        assessment
                .worstStart()
                .ifPresent(worst -> sheet.field(
                        "Worst",
                        Words.count(audit.steps().orElseThrow(), "step") + ", from " + Sheet.describe(worst, site)));
        if (audit.missed() > 0) {
            long unreachable = audit.unreachable();
            sheet.field(
                    "Missed",
                    Words.number(audit.missed() - unreachable) + " too far from a station, " + Words.number(unreachable)
                            + " with no way to one");
            sheet.wrapped("", assessment.missed().limit(MOST_LISTED_STATES));
            if (audit.missed() > MOST_LISTED_STATES) {
                sheet.field(
                        "",
                        "and " + Words.number(audit.missed() - MOST_LISTED_STATES)
                                + " more, listed by --json and drawn by --svg");
            }
        }
        StartStates starts = assessment.starts();
        sheet.field(
                "Starts",
                Words.count(starts.count(), "state") + "; "
                        + (starts.leftOutCount() == 0
                                ? "none left out"
                                : Words.number(starts.leftOutCount()) + " left out by '"
                                        + audit.problem().rules().start() + "'"));
    }
}
