package org.csp.dsl.ui.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.csp.dsl.ide.Box;
import org.csp.dsl.ide.Marking;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.map.Landing;
import org.csp.results.map.Picture;
import org.csp.results.map.Station;
import org.jspecify.annotations.Nullable;

/**
 * The tool, the selection and the gesture under way, the same for the mouse and the keys. Positions are on the grid, and
 * {@code pixel} is a pixel's side in cells. Only the end of a gesture changes the text.
 */
final class Hand {
    /** A rectangle's corners and the middles of its sides, as {@link Box#point} takes them. */
    static final List<int[]> HANDLES = List.of(
            new int[] {1, 1},
            new int[] {-1, -1},
            new int[] {1, -1},
            new int[] {-1, 1},
            new int[] {1, 0},
            new int[] {-1, 0},
            new int[] {0, 1},
            new int[] {0, -1});

    private static final int HANDLE_PIXELS = 6;

    private final Planner planner;
    private final Runnable onChange;
    private final Consumer<Marking> reveal;
    private final Function<Pose, Optional<Dock>> drawnAt;
    private @Nullable Scene scene;
    private Optional<Marking.Kind> tool = Optional.empty();
    private Selection selection = Selection.NONE;
    private Optional<Function<Pose, Box>> shaping = Optional.empty();
    private Optional<Box> ghost = Optional.empty();
    private Optional<StationDrag> drag = Optional.empty();
    private Pose held = Pose.ORIGIN;
    private String complaint = "";

    /** The text that the ghost was made on. */
    private List<Marking> markings = List.of();

    /** Whether a gesture has ended, and its edit is being worked out. */
    private boolean waiting;

    /** {@code drawnAt} finds the dock whose number, load or shapes cover a point. */
    Hand(Planner planner, Runnable onChange, Consumer<Marking> reveal, Function<Pose, Optional<Dock>> drawnAt) {
        this.planner = planner;
        this.onChange = onChange;
        this.reveal = reveal;
        this.drawnAt = drawnAt;
    }

    Optional<Marking.Kind> tool() {
        return tool;
    }

    Selection selection() {
        return selection;
    }

    List<Marking> markings() {
        return markings;
    }

    /** The rectangle as the gesture would leave it. */
    Optional<Box> ghost() {
        return ghost;
    }

    Optional<StationDrag> drag() {
        return drag;
    }

    boolean isBusy() {
        return ghost.isPresent() || drag.isPresent();
    }

    /** Why the last gesture did nothing, or nothing. */
    String complaint() {
        return complaint;
    }

    void show(Scene next) {
        scene = next;
        follow();
    }

    /** Catches up with the planner. A gesture does not outlive the text that it began on. */
    void follow() {
        List<Marking> now =
                planner.subject().map(subject -> subject.markings().all()).orElse(List.of());
        if (!waiting && (!now.equals(markings) || !planner.isEditable())) {
            shaping = Optional.empty();
            ghost = Optional.empty();
        }
        markings = now;
        drag = drag.filter(station -> !station.isOver());
        tool = tool.filter(planner::canAdd);
        selection = scene == null ? Selection.NONE : selection.in(scene.picture(), markings);
        onChange.run();
    }

    void take(Optional<Marking.Kind> next) {
        letGo();
        tool = next;
        selection = next.isPresent() ? Selection.NONE : selection;
        onChange.run();
    }

    /** Selects, and shows the text that goes with it. */
    void select(Selection next) {
        choose(next);
        next.marking().filter(any -> planner.isEditable()).ifPresent(reveal);
    }

    /** Likewise, but leaves the editor alone. */
    void choose(Selection next) {
        if (!next.equals(selection)) {
            end();
            complaint = "";
            selection = next;
            onChange.run();
        }
    }

    void selectAt(Pose at, double pixel) {
        select(under(at, pixel));
    }

    void selectNext(int places) {
        tool = Optional.empty();
        select(selection.next(places, picture(), markings));
    }

    /** Begins a gesture, unless there is nothing here to take hold of. */
    boolean grab(Pose at, double pixel) {
        if (waiting) {
            return false;
        }
        letGo();
        held = at;
        Optional<Dock> dock = under(at, pixel).dock();
        Optional<Box> box = editable().map(Marking::box);
        Optional<int[]> handle = handleAt(at, pixel);
        if (tool.isPresent()) {
            shaping = planner.subject().map(subject -> to -> Box.spanning(subject.site(), at, to));
        } else if (handle.isPresent()) {
            shaping = box.map(from -> to -> from.stretched(handle.get()[0], handle.get()[1], at, to));
        } else if (dock.isPresent()) {
            select(Selection.of(dock.get(), picture(), markings));
            beginDrag(dock.get());
            return true;
        } else {
            shaping =
                    box.filter(from -> from.contains(at, HANDLE_PIXELS * pixel)).map(from -> to -> from.moved(at, to));
        }
        moveTo(at, pixel);
        return shaping.isPresent();
    }

    /** The nearest of the selected rectangle's handles, unless its middle is nearer. */
    Optional<int[]> handleAt(Pose at, double pixel) {
        return editable()
                .map(Marking::box)
                .flatMap(box -> HANDLES.stream()
                        .filter(side -> box.point(side[0], side[1]).distanceTo(at)
                                < Math.min(
                                        HANDLE_PIXELS * pixel, box.point(0, 0).distanceTo(at)))
                        .findFirst());
    }

    boolean canMoveAt(Pose at, double pixel) {
        return under(at, pixel).dock().filter(dock -> !dock.existing()).isPresent()
                || editable()
                        .filter(marking -> marking.box().contains(at, HANDLE_PIXELS * pixel))
                        .isPresent();
    }

    void moveTo(Pose at, double pixel) {
        shaping.ifPresent(shape -> ghost = Optional.of(shape.apply(at)));
        drag.ifPresent(station -> station.moveBy(at.x() - held.x(), at.y() - held.y(), pixel));
        held = at;
        onChange.run();
    }

    /** Moves what is selected by some cells, or a rectangle's top right corner. False if nothing is selected. */
    boolean nudge(Pose by, boolean resize, double pixel) {
        complaint = "";
        if (selection.dock().isPresent()) {
            if (drag.isEmpty()) {
                beginDrag(selection.dock().get());
            }
            drag.ifPresent(station -> station.moveBy(by.x(), by.y(), pixel));
        } else if (!waiting) {
            editable()
                    .map(marking -> ghost.orElse(marking.box()))
                    .ifPresent(box -> ghost =
                            Optional.of(resize ? box.stretched(1, 1, Pose.ORIGIN, by) : box.moved(Pose.ORIGIN, by)));
        }
        onChange.run();
        return selection.dock().isPresent() || editable().isPresent();
    }

    /** Ends the gesture, and makes its edit. */
    void drop() {
        Optional<Box> box = ghost.filter(any -> !waiting);
        Optional<Marking> selected = editable();
        if (box.isPresent() && tool.isPresent()) {
            Marking.Kind kind = tool.get();
            edit(known -> known.add(kind, box.get()), made(kind, box.get()));
        } else if (box.isPresent()
                && selected.isPresent()
                && !box.get().equals(selected.get().box())) {
            edit(
                    known -> known.reshape(selected.get(), box.get()),
                    made(selected.get().kind(), box.get()));
        } else {
            end();
        }
        onChange.run();
    }

    /** Gives up the gesture; without one, the tool and the selection. */
    void cancel() {
        if (!isBusy()) {
            tool = Optional.empty();
            selection = Selection.NONE;
        }
        letGo();
        onChange.run();
    }

    boolean canDelete() {
        return planner.isEditable() && selection.marking().isPresent();
    }

    /** An existing station stays on the map, free to be moved. */
    void delete() {
        Selection doomed = selection;
        if (canDelete() && !waiting) {
            end();
            doomed.dock()
                    .filter(any -> planner.hasAnswer())
                    .ifPresent(dock -> planner.arrangement().orElseThrow().free(shown().stations(), Station.of(dock)));
            edit(known -> known.delete(doomed.marking().orElseThrow()), any -> false);
        }
    }

    boolean canPin() {
        return planner.isEditable()
                && selection.dock().filter(dock -> !dock.existing()).isPresent();
    }

    void pin() {
        if (canPin() && !waiting) {
            Dock dock = selection.dock().orElseThrow();
            end();
            edit(known -> known.pin(dock), marking -> marking.kind() == Marking.Kind.EXISTING);
        }
    }

    void refuse(String why) {
        waiting = false;
        end();
        complaint = Words.sentence(why.endsWith(".") || why.endsWith("?") ? why : why + ".");
        onChange.run();
    }

    private static String words(Landing.Refused refused) {
        return "No station can stand here: " + refused.reason() + ".";
    }

    private void beginDrag(Dock dock) {
        if (dock.existing()) {
            complaint = "This station exists, so it stays. Delete takes it out of 'existing'.";
        } else if (planner.isRunning()) {
            complaint = "Stations can be moved once the run has ended.";
        } else {
            drag = Optional.of(new StationDrag(planner, shown(), dock, this::landed));
        }
        onChange.run();
    }

    /** The last landing may come after the drop. */
    private void landed(Optional<Landing.Refused> refused) {
        complaint = refused.map(Hand::words).orElse("");
        onChange.run();
    }

    /** Afterwards, the last marking that fits is selected. */
    private void edit(Planner.Gesture gesture, Predicate<Marking> made) {
        waiting = true;
        shaping = Optional.empty();
        planner.edit(gesture, () -> {
            waiting = false;
            tool = Optional.empty();
            end();
            Optional<Marking> marking = markings.stream().filter(made).reduce((first, second) -> second);
            marking.filter(each -> each.kind() != Marking.Kind.EXISTING)
                    .ifPresent(each -> selection = Selection.of(each, picture()));
            marking.ifPresent(reveal);
            onChange.run();
        });
    }

    private static Predicate<Marking> made(Marking.Kind kind, Box box) {
        return marking -> marking.kind() == kind && marking.box().toString().equals(box.toString());
    }

    private void letGo() {
        drag.ifPresent(StationDrag::cancel);
        complaint = "";
        end();
    }

    private void end() {
        shaping = Optional.empty();
        ghost = ghost.filter(any -> waiting);
        drag = Optional.empty();
    }

    private Selection under(Pose at, double pixel) {
        return drawnAt.apply(at)
                .map(dock -> Selection.of(dock, picture(), markings))
                .orElseGet(() -> Selection.at(at, pixel, picture(), markings));
    }

    private Optional<Marking> editable() {
        return selection.rectangle().filter(any -> planner.isEditable());
    }

    private Picture picture() {
        return shown().picture();
    }

    private Scene shown() {
        return Objects.requireNonNull(scene);
    }
}
