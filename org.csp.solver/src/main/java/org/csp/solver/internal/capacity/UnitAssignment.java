package org.csp.solver.internal.capacity;

import java.util.Arrays;

/**
 * A maximum assignment of equal units of load to stations that each hold so many, kept up while stations are swapped. Sets of
 * units are bitmaps, so one augmenting path moves many units.
 */
final class UnitAssignment {
    private static final int UNSEEN = -2;
    private static final int ROOT = -1;

    /**
     * The units that reach a site.
     *
     * @param bits all words
     * @param from the first word that is not 0
     * @param to one more than the last
     */
    record Units(long[] bits, int from, int to) {
        static final Units NONE = new Units(new long[0], 0, 0);
    }

    private final int capacity;
    private final Units[] reaching;
    private final long[][] held;
    private final int[] used;
    private final long[] free;
    private final int[] taker;
    private final int[] queue;
    private int unassigned;
    private long work;

    /** All slots begin without a station. */
    UnitAssignment(int units, int capacity, int slots) {
        this.capacity = capacity;
        unassigned = units;
        free = new long[(units + 63) >> 6];
        for (int unit = 0; unit < units; unit++) {
            free[unit >> 6] |= 1L << unit;
        }
        reaching = new Units[slots];
        Arrays.fill(reaching, Units.NONE);
        held = new long[slots][free.length];
        used = new int[slots];
        taker = new int[slots];
        queue = new int[slots];
    }

    int unassigned() {
        return unassigned;
    }

    /** The words touched so far. */
    long work() {
        return work;
    }

    /** Puts another station in a slot. It keeps the units that reach it too. */
    void put(int slot, Units station) {
        Units former = reaching[slot];
        for (int word = former.from(); word < former.to(); word++) {
            long lost = held[slot][word] & ~(word < station.to() ? station.bits()[word] : 0);
            held[slot][word] &= ~lost;
            free[word] |= lost;
            used[slot] -= Long.bitCount(lost);
            unassigned += Long.bitCount(lost);
        }
        reaching[slot] = station;
        while (unassigned > 0) {
            int end = search();
            if (end < 0) {
                return;
            }
            augment(end);
        }
    }

    /** From the stations with room, through those that they could relieve, to one that a free unit reaches; or -1. */
    private int search() {
        int size = 0;
        for (int slot = 0; slot < used.length; slot++) {
            taker[slot] = used[slot] < capacity ? ROOT : UNSEEN;
            if (taker[slot] == ROOT) {
                if (meets(slot, free, 0, free.length)) {
                    return slot;
                }
                queue[size++] = slot;
            }
        }
        for (int head = 0; head < size; head++) {
            for (int other = 0; other < used.length; other++) {
                if (taker[other] == UNSEEN
                        && meets(queue[head], held[other], reaching[other].from(), reaching[other].to())) {
                    taker[other] = queue[head];
                    if (meets(other, free, 0, free.length)) {
                        return other;
                    }
                    queue[size++] = other;
                }
            }
        }
        return -1;
    }

    private void augment(int end) {
        int amount = count(end, free);
        int root = end;
        for (; taker[root] != ROOT; root = taker[root]) {
            amount = Math.min(amount, count(taker[root], held[root]));
        }
        amount = Math.min(amount, capacity - used[root]);
        take(end, free, amount);
        for (int slot = end; slot != root; slot = taker[slot]) {
            take(taker[slot], held[slot], amount);
        }
        used[root] += amount;
        unassigned -= amount;
    }

    private boolean meets(int slot, long[] units, int from, int to) {
        Units own = reaching[slot];
        int end = Math.min(to, own.to());
        int begin = Math.max(from, own.from());
        work += 2 + Math.max(0, end - begin);
        for (int word = begin; word < end; word++) {
            if ((own.bits()[word] & units[word]) != 0) {
                return true;
            }
        }
        return false;
    }

    private int count(int slot, long[] units) {
        Units own = reaching[slot];
        int count = 0;
        for (int word = own.from(); word < own.to(); word++) {
            count += Long.bitCount(own.bits()[word] & units[word]);
        }
        return count;
    }

    private void take(int slot, long[] units, int amount) {
        Units own = reaching[slot];
        work += 2L * (own.to() - own.from());
        for (int word = own.from(), left = amount; left > 0; word++) {
            long taken = own.bits()[word] & units[word];
            for (int spare = Long.bitCount(taken) - left; spare > 0; spare--) {
                taken &= taken - 1;
            }
            units[word] &= ~taken;
            held[slot][word] |= taken;
            left -= Long.bitCount(taken);
        }
    }
}
