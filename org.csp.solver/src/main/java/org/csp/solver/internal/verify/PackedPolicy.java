package org.csp.solver.internal.verify;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Solution;

/** A policy as deflated bytes: the stations, what it says of a load, then the rows of the grid for each configuration and rank. */
public final class PackedPolicy implements Policy {
    /** Each entry has its steps less those of the one before, which packs well, then its primitive and its station. */
    private static final int ENTRY_BYTES = 2 * Integer.BYTES + Character.BYTES;

    private final Grid grid;
    private final int ranks;
    private final int[] steps;
    private final char[] next;
    private final int[] stations;
    private final Optional<BigDecimal> limit;
    private final OptionalInt forRangeAlone;

    private PackedPolicy(Problem problem, DataInputStream in) throws IOException {
        limit = in.readBoolean() ? Optional.of(new BigDecimal(in.readUTF())) : Optional.empty();
        forRangeAlone = OptionalInt.of(in.readInt());
        grid = problem.grid();
        ranks = problem.terms().redundancy();
        steps = new int[rows(problem) * grid.width()];
        next = new char[steps.length];
        stations = new int[ranks > 1 ? steps.length : 0];
        ByteBuffer row = ByteBuffer.allocate(grid.width() * ENTRY_BYTES);
        for (int at = 0; at < steps.length; at++) {
            if (at % grid.width() == 0) {
                in.readFully(row.clear().array());
            }
            steps[at] = (at == 0 ? 0 : steps[at - 1]) + row.getInt();
            next[at] = row.getChar();
            int station = row.getInt();
            if (ranks > 1) {
                stations[at] = station;
            }
        }
    }

    public static byte[] pack(Problem problem, Plans plans) {
        CheckedPlans checked = (CheckedPlans) plans;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, quick)))) {
            out.writeBoolean(plans instanceof Solution);
            out.writeInt(checked.policyStations.size());
            for (Cell station : checked.policyStations) {
                out.writeInt(station.x());
                out.writeInt(station.y());
            }
            Optional<BigDecimal> limit = checked.policy.limit();
            out.writeBoolean(limit.isPresent());
            if (limit.isPresent()) {
                out.writeUTF(limit.get().toPlainString());
            }
            out.writeInt(checked.policy.forRangeAlone().orElse(Integer.MAX_VALUE));
            writeRows(problem, checked.policy, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            quick.end();
        }
        return bytes.toByteArray();
    }

    public static Plans unpack(Verifier verifier, byte[] packed) {
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
            boolean solution = in.readBoolean();
            List<Cell> stations = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                stations.add(new Cell(in.readInt(), in.readInt()));
            }
            Policy policy = new PackedPolicy(verifier.problem(), in);
            if (in.read() >= 0) {
                throw new IOException("more states follow");
            }
            return solution ? verifier.accept(stations, policy) : verifier.assess(stations, policy);
        } catch (IOException | IllegalStateException | IndexOutOfBoundsException misfit) {
            throw new IllegalArgumentException("the packed plans are not this problem's", misfit);
        }
    }

    @Override
    public int steps(int x, int y, int configuration, int rank) {
        return steps[index(x, y, configuration, rank)];
    }

    @Override
    public int next(int x, int y, int configuration, int rank) {
        return next[index(x, y, configuration, rank)];
    }

    @Override
    public int station(int x, int y, int configuration, int rank) {
        return stations[index(x, y, configuration, rank)];
    }

    @Override
    public Optional<BigDecimal> limit() {
        return limit;
    }

    @Override
    public OptionalInt forRangeAlone() {
        return forRangeAlone;
    }

    private static void writeRows(Problem problem, Policy policy, DataOutputStream out) throws IOException {
        Grid grid = problem.grid();
        int ranks = problem.terms().redundancy();
        ByteBuffer bytes = ByteBuffer.allocate(grid.width() * ENTRY_BYTES);
        int before = 0;
        for (int row = 0, rows = rows(problem); row < rows; row++) {
            int y = row % grid.height();
            int rank = row / grid.height() % ranks;
            int configuration = row / grid.height() / ranks;
            for (int x = 0; x < grid.width(); x++) {
                int steps = policy.steps(x, y, configuration, rank);
                bytes.putInt(steps - before)
                        .putChar((char) (steps == NO_PLAN || steps == 0 ? 0 : policy.next(x, y, configuration, rank)))
                        .putInt(steps == NO_PLAN || ranks == 1 ? 0 : policy.station(x, y, configuration, rank));
                before = steps;
            }
            out.write(bytes.clear().array());
        }
    }

    private static int rows(Problem problem) {
        return problem.grid().height()
                * problem.terms().redundancy()
                * problem.fleet().stream()
                        .mapToInt(member -> member.robot().configurations().size())
                        .sum();
    }

    private int index(int x, int y, int configuration, int rank) {
        return ((configuration * ranks + rank) * grid.height() + y) * grid.width() + x;
    }
}
