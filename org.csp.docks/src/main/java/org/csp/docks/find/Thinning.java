package org.csp.docks.find;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.csp.solver.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Picks few of the docks that fit: at most one for a staging cell, and along each wall the furthest that is still within
 * a stride of the last. So both ends of every stretch are picked, and the costly rules are asked of few.
 * An optimum is drawn to those ends, so they keep a margin from the corner or the obstacle there, if the stretch is long enough.
 */
final class Thinning {
    /** In metres. */
    private static final double STRIDE = 0.2;

    /** The cosine of the largest angle between two docks at one wall. */
    private static final double SAME_WALL = Math.cos(Math.toRadians(20));

    private static final double ROUNDING = 1e-9;

    private final Buckets buckets;
    private final Predicate<Fit> usable;
    private final Map<Cell, Fit> picked = new HashMap<>();
    private final Set<Fit> settled = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Fit> tight = new ArrayList<>();
    private final double margin;

    private Thinning(List<Fit> fits, double margin, Predicate<Fit> usable) {
        buckets = new Buckets(fits, STRIDE + ROUNDING);
        this.margin = margin;
        this.usable = usable;
    }

    /** Where cells are too coarse to skip any, each gets the dock whose middle line passes nearest to its centre. */
    static Map<Cell, Fit> of(List<Fit> fits, double cell, double margin, Predicate<Fit> usable) {
        Thinning thinning = new Thinning(fits, margin, usable);
        List<Fit> order = new ArrayList<>(fits);
        boolean coarse = 2 * cell > STRIDE + ROUNDING;
        if (coarse) {
            order.sort(Comparator.comparingDouble(fit -> Math.abs(fit.stand()
                    .leftOf(new Stand((fit.site().x() + 0.5) * cell, (fit.site().y() + 0.5) * cell, 1, 0)))));
        }
        for (Fit first : order) {
            if (thinning.pick(first) && !coarse) {
                thinning.walk(first, 1);
                thinning.walk(first, -1);
            }
        }
        thinning.tight.sort(Comparator.comparingDouble(fit -> -thinning.leeway(fit.stand())));
        for (Fit fit : thinning.tight) {
            if (thinning.alongside(fit.stand()).stream().noneMatch(thinning::isPicked)) {
                thinning.take(fit);
            }
        }
        return thinning.picked;
    }

    private boolean pick(Fit fit) {
        if (!settled.add(fit) || picked.containsKey(fit.site())) {
            return false;
        }
        if (margin > 0 && leeway(fit.stand()) < margin) {
            tight.add(fit);
            return false;
        }
        return take(fit);
    }

    private boolean take(Fit fit) {
        return !picked.containsKey(fit.site()) && usable.test(fit) && picked.put(fit.site(), fit) == null;
    }

    private boolean isPicked(Fit fit) {
        return fit.equals(picked.get(fit.site()));
    }

    /** How far a dock could slide to either side and still fit, up to a stride. */
    private double leeway(Stand stand) {
        double left = 0;
        double right = 0;
        for (Fit other : alongside(stand)) {
            left = Math.max(left, stand.leftOf(other.stand()));
            right = Math.max(right, -stand.leftOf(other.stand()));
        }
        return Math.min(left, right);
    }

    private List<Fit> alongside(Stand stand) {
        List<Fit> near = buckets.near(stand);
        near.removeIf(fit -> stand.alignment(fit.stand()) < SAME_WALL);
        return near;
    }

    private void walk(Fit first, int side) {
        Fit last = first;
        while (last != null) {
            last = next(last.stand(), side);
        }
    }

    private @Nullable Fit next(Stand last, int side) {
        List<Fit> ahead = alongside(last);
        ahead.removeIf(fit -> side * last.leftOf(fit.stand()) < -ROUNDING);
        ahead.sort(Comparator.comparingDouble(fit -> -side * last.leftOf(fit.stand())));
        for (int i = 0; i < ahead.size(); i++) {
            Fit fit = ahead.get(i);
            boolean met = isPicked(fit);
            if (met || pick(fit)) {
                settled.addAll(ahead.subList(i, ahead.size()));
                return met ? null : fit;
            }
        }
        return null;
    }
}
