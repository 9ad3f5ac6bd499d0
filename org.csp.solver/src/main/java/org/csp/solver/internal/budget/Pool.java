package org.csp.solver.internal.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.IntList;

/**
 * The sites that one branch may choose from. Some form groups, each of which must have a site chosen.
 *
 * @param sites the sites; other arrays here and in its methods go by position in this one
 * @param groupOf each one's group, or {@link #LOOSE}
 * @param groups how many groups there are; none is empty
 * @param size how many sites to choose, at least one per group
 */
record Pool(int[] sites, int[] groupOf, int groups, int size) {
    static final int LOOSE = -1;

    static Pool of(int[] sites, int size) {
        int[] loose = new int[sites.length];
        Arrays.fill(loose, LOOSE);
        return new Pool(sites, loose, 0, size);
    }

    /** Whether there is nothing left to choose, since all the sites can be had. */
    boolean isDecided() {
        return sites.length <= size;
    }

    /** The positions of the choice that earns most: the best of each group, in their order, and then the best others. */
    int[] richest(double[] earnings) {
        int[] picks = new int[size];
        Arrays.fill(picks, -1);
        for (int i = 0; i < sites.length; i++) {
            int group = groupOf[i];
            if (group != LOOSE && (picks[group] < 0 || earnings[i] > earnings[picks[group]])) {
                picks[group] = i;
            }
        }
        PriorityQueue<Integer> others = new PriorityQueue<>(Comparator.comparingDouble(i -> earnings[i]));
        for (int i = 0; i < sites.length && groups < size; i++) {

            if ((groupOf[i] == LOOSE || picks[groupOf[i]] != i)
                    && (others.size() < size - groups || earnings[i] > earnings[others.element()])) {
                others.add(i);
                if (others.size() > size - groups) {
                    others.remove();
                }
            }
        }
        for (int pick = groups; pick < size; pick++) {
            picks[pick] = others.remove();
        }
        return picks;
    }

    /** Without the sites that would cost the richest choice more than some slack, if they had to be in it. */
    Pool affordable(double[] earnings, double slack) {
        int[] picks = richest(earnings);
        double weakest = groups < size ? earnings[picks[groups]] : Double.MAX_VALUE;
        return keep(i -> (groupOf[i] == LOOSE ? weakest : Math.min(weakest, earnings[picks[groupOf[i]]])) - earnings[i]
                <= slack);
    }

    /** The positions of a group's sites, or of the loose ones. */
    int[] positionsIn(int group) {
        return IntStream.range(0, sites.length).filter(i -> groupOf[i] == group).toArray();
    }

    /** Whether no group is empty, as one may be after {@link #without} sites of several. */
    boolean hasEveryGroup() {
        return Arrays.stream(groupOf).filter(group -> group != LOOSE).distinct().count() == groups;
    }

    /** Whether the site is all of its group. */
    boolean[] fixed() {
        int[] members = new int[groups];
        Arrays.stream(groupOf).filter(group -> group != LOOSE).forEach(group -> members[group]++);
        boolean[] fixed = new boolean[sites.length];
        for (int i = 0; i < fixed.length; i++) {
            fixed[i] = groupOf[i] != LOOSE && members[groupOf[i]] == 1;
        }
        return fixed;
    }

    /** The branch that chooses none of some sites. */
    Pool without(BitSet positions) {
        return keep(i -> !positions.get(i));
    }

    /** The branch that chooses one of them at least. That settles their group, so its other sites come loose. */
    Pool requiring(BitSet positions) {
        int former = groupOf[positions.nextSetBit(0)];
        int group = former == LOOSE ? groups : former;
        int[] regrouped = new int[sites.length];
        Arrays.setAll(regrouped, i -> groupOf[i] == former ? LOOSE : groupOf[i]);
        positions.stream().forEach(i -> regrouped[i] = group);
        Pool pool = new Pool(sites, regrouped, Math.max(groups, group + 1), size);
        return pool.groups < size ? pool : pool.keep(i -> regrouped[i] != LOOSE);
    }

    private Pool keep(IntPredicate wanted) {
        int[] kept = IntStream.range(0, sites.length).filter(wanted).toArray();
        return new Pool(IntList.pick(sites, kept), IntList.pick(groupOf, kept), groups, size);
    }
}
