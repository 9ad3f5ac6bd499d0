package org.csp.solver.internal.capacity;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * A maximum flow from supplies to stations of one capacity, by shortest augmenting paths in whole numbers.
 *
 * <p>Needs: the stations that each supply reaches, in rising order. Gives: sets of stations that are asked for more than they
 * hold, by supplies that reach no other.
 */
final class Transportation {
    private final int[][] reached;
    private final BigInteger[][] sent;
    private final BigInteger[] excess;
    private final BigInteger[] room;
    /** For each station, pairs of a supply and the station's place among those that it reaches. */
    private final IntList[] senders;
    /** The last search came to a station from a supply, which sends to the station before it on the path. */
    private final int[] viaSupply;

    private final int[] viaStation;
    private final IntList queue = new IntList();

    Transportation(BigInteger[] supplies, int[][] reached, int stations, BigInteger capacity, Deadline deadline) {
        this.reached = reached;
        excess = supplies.clone();
        sent = new BigInteger[supplies.length][];
        room = new BigInteger[stations];
        Arrays.fill(room, capacity);
        senders = new IntList[stations];
        Arrays.setAll(senders, station -> new IntList());
        viaSupply = new int[stations];
        viaStation = new int[stations];
        int[] choices = Arrays.stream(reached).mapToInt(some -> some.length).toArray();
        BitSet hopeless = new BitSet();
        for (int supply : IntList.indexesByValue(choices)) {
            deadline.checkAt(supply << 6);
            sent[supply] = new BigInteger[reached[supply].length];
            Arrays.fill(sent[supply], BigInteger.ZERO);
            while (excess[supply].signum() > 0) {
                BitSet seen = (BitSet) hopeless.clone();
                int end = search(supply, seen);
                if (end < 0) {
                    hopeless = seen;
                    break;
                }
                augment(supply, end);
            }
        }
    }

    boolean carriesAll() {
        return Arrays.stream(excess).allMatch(left -> left.signum() == 0);
    }

    /** At most so many different sets, from the supplies with the most left over. */
    List<BitSet> overloaded(int most) {
        return IntStream.range(0, excess.length)
                .filter(supply -> excess[supply].signum() > 0)
                .boxed()
                .sorted(Comparator.comparing(supply -> excess[supply].negate()))
                .limit(8L * most)
                .map(supply -> {
                    BitSet seen = new BitSet();
                    search(supply, seen);
                    return seen;
                })
                .distinct()
                .limit(most)
                .toList();
    }

    /** A station with room to which a supply can send, if others make way; or -1. */
    private int search(int supply, BitSet seen) {
        queue.clear();
        int end = visit(supply, -1, seen);
        for (int head = 0; end < 0 && head < queue.size(); head++) {
            IntList pairs = senders[queue.get(head)];
            for (int i = 0; end < 0 && i < pairs.size(); i += 2) {
                if (sent[pairs.get(i)][pairs.get(i + 1)].signum() > 0) {
                    end = visit(pairs.get(i), queue.get(head), seen);
                }
            }
        }
        return end;
    }

    private int visit(int supply, int from, BitSet seen) {
        for (int station : reached[supply]) {
            if (!seen.get(station)) {
                seen.set(station);
                viaSupply[station] = supply;
                viaStation[station] = from;
                queue.add(station);
                if (room[station].signum() > 0) {
                    return station;
                }
            }
        }
        return -1;
    }

    private void augment(int supply, int end) {
        BigInteger amount = excess[supply].min(room[end]);
        for (int station = end; viaStation[station] >= 0; station = viaStation[station]) {
            amount = amount.min(sent[viaSupply[station]][place(viaSupply[station], viaStation[station])]);
        }
        excess[supply] = excess[supply].subtract(amount);
        room[end] = room[end].subtract(amount);
        for (int station = end; station >= 0; station = viaStation[station]) {
            int sender = viaSupply[station];
            int place = place(sender, station);
            if (sent[sender][place].signum() == 0) {
                senders[station].addAll(new int[] {sender, place});
            }
            sent[sender][place] = sent[sender][place].add(amount);
            if (viaStation[station] >= 0) {
                int former = place(sender, viaStation[station]);
                sent[sender][former] = sent[sender][former].subtract(amount);
            }
        }
    }

    private int place(int supply, int station) {
        return Arrays.binarySearch(reached[supply], station);
    }
}
