package org.csp.dsl.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;

/** Which of a robot's configurations lead to which, on an endless empty floor. */
public final class Transitions {
    private final boolean single;
    private final Map<Configuration, Set<Configuration>> sources = new HashMap<>();
    private final Set<Configuration> left = new HashSet<>();
    private final Set<Configuration> resting = new HashSet<>();

    public Transitions(Robot robot) {
        single = robot.configurations().size() == 1;
        for (Primitive primitive : robot.primitives()) {
            if (single ? !primitive.isRest() : !primitive.pre().equals(primitive.post())) {
                sources.computeIfAbsent(primitive.post(), post -> new HashSet<>())
                        .add(primitive.pre());
                left.add(primitive.pre());
            }
        }
        Deque<Configuration> pending = new ArrayDeque<>();
        robot.configurations().stream().filter(Configuration::stationary).forEach(pending::add);
        while (!pending.isEmpty()) {
            Configuration configuration = pending.pop();
            if (resting.add(configuration)) {
                pending.addAll(sources.getOrDefault(configuration, Set.of()));
            }
        }
    }

    public boolean canEnter(Configuration configuration) {
        return single || sources.containsKey(configuration);
    }

    /** A robot's only configuration counts as left when the robot can move at all. */
    public boolean canLeave(Configuration configuration) {
        return left.contains(configuration);
    }

    public boolean canRest(Configuration configuration) {
        return resting.contains(configuration);
    }
}
