package org.csp.formats.results;

import java.io.PrintWriter;
import java.util.List;
import org.csp.formats.io.Words;
import org.csp.solver.Assessment;
import org.csp.solver.Problem;

/** Writes the judgement of given stations for people to read. */
public final class AuditSummary {
    private AuditSummary() {}

    public static void write(Audit audit, PrintWriter out) {
        Problem problem = audit.problem();
        Assessment assessment = audit.assessment();
        Sheet sheet = new Sheet(problem, audit.geometry(), out);
        List<Demand> demands = Demand.all(problem, assessment);
        sheet.heading(audit.name(), audit.verdict());
        sheet.question();
        TextMap map = new TextMap(problem);
        assessment.missed().forEach(state -> map.mark(state.cell(), '!'));
        demands.forEach(demand -> demand.worst().ifPresent(worst -> map.mark(worst.cell(), 'W')));
        String stations = map.markStations(assessment);
        sheet.map(map, stations + "W worst case   " + (audit.missed() > 0 ? "! missed   " : ""));
        sheet.stations(assessment);
        sheet.fields("", "", audit.objections());
        sheet.worst("Worst", demands);
        sheet.covered(demands);
        if (audit.missed() > 0) {
            long unreachable = audit.unreachable();
            int wanted = problem.terms().redundancy();
            sheet.field(
                    "Missed",
                    Words.number(audit.missed() - unreachable) + " too far from "
                            + (wanted == 1 ? "a station" : wanted + " stations") + ", " + Words.number(unreachable)
                            + " with no way to " + (wanted == 1 ? "one" : "so many"));
            sheet.missed("", assessment);
        }
        sheet.field("Starts", new Wording(problem).starts(assessment.starts()));
    }
}
