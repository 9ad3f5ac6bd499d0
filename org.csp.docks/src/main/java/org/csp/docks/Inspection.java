package org.csp.docks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.formats.maps.Pose;

/**
 * The judgement of one of a user's docks.
 *
 * @param pose where it stands
 * @param violations none if it can be built
 * @param nearest the nearest pose that would do, once the other docks are at theirs; its own if it need not move
 */
public record Inspection(Pose pose, List<Violation> violations, Optional<Pose> nearest) {
    /** Judges each dock among all the others. The existing ones may stand where the placement allows no new station. */
    public static List<Inspection> of(SiteDocks docks, List<Pose> poses, Collection<Pose> existing) {
        List<Inspection> all = new ArrayList<>(IntStream.range(0, poses.size())
                .parallel()
                .mapToObj(index -> {
                    List<Pose> others = new ArrayList<>(poses);
                    Pose pose = others.remove(index);
                    return new Inspection(pose, violations(docks, pose, others, existing), Optional.of(pose));
                })
                .toList());
        List<Pose> settled = new ArrayList<>();
        all.stream().filter(Inspection::isSound).forEach(sound -> settled.add(sound.pose));
        boolean isFull = false;
        for (int index = 0; index < all.size(); index++) {
            Inspection found = all.get(index);
            if (!found.isSound()) {
                boolean searches = !isFull;
                Optional<Pose> nearest = Optional.of(found.pose)
                        .filter(own -> violations(docks, own, settled, existing).isEmpty())
                        .or(() -> Optional.of(found.pose.turnedRound())
                                .filter(own -> docks.violations(own, settled).isEmpty()))
                        .or(() -> searches ? docks.nearest(found.pose, settled) : Optional.empty());
                nearest.ifPresent(settled::add);
                isFull |= nearest.isEmpty();
                all.set(index, new Inspection(found.pose, found.violations, nearest));
            }
        }
        return List.copyOf(all);
    }

    public boolean isSound() {
        return violations.isEmpty();
    }

    /** Whether all that it needs is half a turn, as when a file holds the heading of a robot that has reversed in. */
    public boolean facesAway() {
        return nearest.equals(Optional.of(pose.turnedRound()));
    }

    private static List<Violation> violations(
            SiteDocks docks, Pose pose, List<Pose> others, Collection<Pose> existing) {
        return docks.violations(pose, others).stream()
                .filter(violation -> violation.rule() != Rule.PLACE || !existing.contains(pose))
                .toList();
    }
}
