package org.csp.results.shift;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.formats.io.Words;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Problem;
import org.csp.solver.Workload;

/**
 * One counted kind of robot, as a shift sees it. Times are in seconds.
 *
 * @param member its index in the fleet
 * @param name the robot's
 * @param count how many there are
 * @param battery in watt-hours
 * @param runTime how long a full battery lasts at work
 * @param chargeTime how long an empty one takes to fill
 * @param approach how long the way into a dock takes, and the way out
 */
public record Kind(
        int member, String name, int count, double battery, double runTime, double chargeTime, double approach) {
    /** The counted kinds, in the fleet's order. The problem must have a workload. */
    public static List<Kind> all(Problem problem) throws ShiftRefusal {
        Workload workload = problem.terms().workload().orElseThrow();
        List<Kind> kinds = new ArrayList<>();
        for (int member = 0; member < problem.fleet().size(); member++) {
            Optional<Workload.Duty> duty = workload.duty(problem.robot(member).name());
            if (duty.isPresent()) {
                kinds.add(of(problem, member, duty.get()));
            }
        }
        return kinds;
    }

    private static Kind of(Problem problem, int index, Workload.Duty duty) throws ShiftRefusal {
        Member member = problem.fleet().get(index);
        String robot = "robot " + Words.quote(duty.robot());
        if (!Measure.DISTANCE.appliesTo(member)) {
            throw new ShiftRefusal("a shift needs metres, but the workspace's cells have no size;"
                    + " add one to it, such as 'cell 0.25 m'");
        }
        if (!Measure.TIME.appliesTo(member)) {
            throw new ShiftRefusal(
                    "a shift needs a speed, but " + robot + " has none; add one to it, such as 'speed 1 m per s'");
        }
        if (!member.wattHours()) {
            throw new ShiftRefusal("a shift needs a battery in Wh, but " + robot
                    + " has none; add one to it, such as 'battery 1200 Wh'");
        }
        double battery = member.battery().orElseThrow().doubleValue();
        return new Kind(
                index,
                duty.robot(),
                duty.count(),
                battery,
                ShiftSettings.HOUR * battery / duty.draw().doubleValue(),
                ShiftSettings.HOUR * battery / duty.charge().doubleValue(),
                problem.approach(index, Measure.TIME).doubleValue());
    }

    /** Of its time, on a station, if it never waits. */
    double share() {
        return chargeTime / cycle();
    }

    /** From full to empty and back. */
    double cycle() {
        return runTime + chargeTime;
    }
}
