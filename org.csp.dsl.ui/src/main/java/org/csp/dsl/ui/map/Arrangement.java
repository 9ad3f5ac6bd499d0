package org.csp.dsl.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.results.map.Station;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;

/** Where the user has moved the stations of one result. Each drag is a step for Undo. */
final class Arrangement {
    /** As many as an editor keeps by default. */
    private static final int MOST_STEPS = 200;

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext steps = new ObjectUndoContext(this);
    private final Runnable onChange;
    private Optional<List<Station>> moved = Optional.empty();

    /** The one that may still move stations. */
    private @Nullable Step open;

    Arrangement(Runnable onChange) {
        this.onChange = onChange;
    }

    /** Empty while the stations are the run's own. */
    Optional<List<Station>> moved() {
        return moved;
    }

    IUndoContext steps() {
        return steps;
    }

    /** It is listed for Undo at once, since a station may land only after the user has let go of it. */
    Step begin(String label) {
        history.setLimit(steps, MOST_STEPS);
        Step step = new Step(label);
        open = step;
        step.list();
        return step;
    }

    void putBack() {
        begin("Put Stations Back").change(Optional.empty());
    }

    /** Keeps an existing station on the map when its text goes. That edit is the step for Undo. */
    void free(List<Station> stations, Station station) {
        open = null;
        set(Optional.of(with(moved.orElse(stations), station.freed())));
    }

    void dispose() {
        open = null;
        history.dispose(steps, true, true, true);
    }

    private void set(Optional<List<Station>> next) {
        moved = next;
        onChange.run();
    }

    private static List<Station> with(List<Station> stations, Station station) {
        return Stream.concat(stations.stream().filter(other -> other.number() != station.number()), Stream.of(station))
                .toList();
    }

    /** A change that goes on until it is undone, or the next begins. */
    final class Step extends AbstractOperation {
        /** What Undo brings back, or after that Redo. */
        private Optional<List<Station>> other = moved;

        private boolean listed;

        private Step(String label) {
            super(label);
            addContext(steps);
        }

        boolean isOpen() {
            return open == this;
        }

        /** Puts a station in the place of the one with its number. */
        void move(List<Station> stations, Station station) {
            change(Optional.of(with(stations, station)));
        }

        /** Goes back to where it began, and leaves nothing to undo. */
        void revert() {
            if (isOpen()) {
                listed = false;
                history.replaceOperation(this, new IUndoableOperation[0]);
                set(other);
            }
        }

        @Override
        public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            Optional<List<Station>> next = other;
            other = moved;
            open = null;
            set(next);
            return Status.OK_STATUS;
        }

        @Override
        public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return undo(monitor, info);
        }

        private void change(Optional<List<Station>> next) {
            if (isOpen()) {
                list();
                set(next);
            }
        }

        private void list() {
            if (!listed) {
                listed = true;
                history.add(this);
            }
        }
    }
}
