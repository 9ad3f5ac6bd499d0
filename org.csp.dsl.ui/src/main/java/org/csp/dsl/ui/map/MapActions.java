package org.csp.dsl.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.csp.dsl.ide.Marking;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.launch.PlacementShortcut;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IActionBars;

/** The view's commands. Each is in the context menu and has a key; those with an icon are in the tool bar too. */
final class MapActions {
    private final Planner planner;
    private final MapCanvas canvas;
    private final IActionBars bars;
    private final MenuManager menu = new MenuManager();
    private final List<Command> all = new ArrayList<>();

    private static final class Command extends Action {
        final char key;
        final Runnable work;
        BooleanSupplier possible = () -> true;
        BooleanSupplier chosen = () -> false;

        Command(String name, int style, char key, Runnable work) {
            super(null, style);
            this.key = key;
            this.work = work;
            String label =
                    key == SWT.DEL ? "Del" : (Character.isUpperCase(key) ? "Shift+" : "") + Character.toUpperCase(key);
            setToolTipText(name + " (" + label + ")");
            // SWT can put neither of these keys in the column that a GTK menu has for them.
            setText(Util.isGtk() && (key == SWT.DEL || key == '+') ? getToolTipText() : name + "\t" + label);
        }

        /** The key works on the map alone, so it must not become an accelerator of the window. */
        @Override
        public int getAccelerator() {
            return 0;
        }

        @Override
        public void run() {
            work.run();
        }
    }

    MapActions(Planner planner, Hand hand, MapCanvas canvas, IActionBars bars) {
        this.planner = planner;
        this.canvas = canvas;
        this.bars = bars;
        tool(hand, "Select", 's', Optional.empty());
        tool(hand, "Add Obstacle", 'o', Optional.of(Marking.Kind.OBSTACLE));
        tool(hand, "Add Zone", 'z', Optional.of(Marking.Kind.ZONE));
        tool(hand, "Forbid Stations", 'f', Optional.of(Marking.Kind.FORBID));
        tool(hand, "Add Candidate Sites", 'c', Optional.of(Marking.Kind.CANDIDATE));
        tool(hand, "Exempt from Cover", 'e', Optional.of(Marking.Kind.EXEMPT));
        separate();
        add("Select Next", "", 'n', () -> hand.selectNext(1), canvas::hasPicture);
        add("Select Previous", "", 'N', () -> hand.selectNext(-1), canvas::hasPicture);
        add("Delete", "", SWT.DEL, hand::delete, hand::canDelete);
        add("Pin as Existing", "pin", 'p', hand::pin, hand::canPin);
        add(
                "Put Stations Back",
                "back",
                'b',
                () -> planner.arrangement().ifPresent(Arrangement::putBack),
                () -> planner.moved().isPresent());
        add("Run", "run", 'r', () -> run(hand), () -> planner.isEditable() && !planner.isRunning());
        add("Stop with the Best Answer", "stop", 'R', this::stop, planner::isRunning);
        separate();
        add("Zoom In", "zoom-in", '+', () -> canvas.zoom(MapCanvas.ZOOM_STEP), canvas::hasPicture);
        add("Zoom Out", "zoom-out", '-', () -> canvas.zoom(1 / MapCanvas.ZOOM_STEP), canvas::hasPicture);
        add("Fit to View", "fit", '0', canvas::fit, canvas::hasPicture);
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    void update() {
        for (Command command : all) {
            command.setEnabled(command.possible.getAsBoolean());
            if (command.getStyle() == Action.AS_CHECK_BOX) {
                command.setChecked(command.chosen.getAsBoolean());
            }
        }
    }

    /** Runs the command that a key stands for, if there is one. Caps Lock makes no difference. */
    boolean press(Event event) {
        char letter = (event.stateMask & SWT.SHIFT) == 0
                ? Character.toLowerCase(event.character)
                : Character.toUpperCase(event.character);
        char key =
                switch (letter) {
                    case '=' -> '+';
                    case SWT.BS -> SWT.DEL;
                    default -> letter;
                };
        Optional<Command> found = all.stream()
                .filter(command -> command.key == key && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0)
                .findFirst();
        found.filter(Command::isEnabled).ifPresent(Command::run);
        return found.isPresent();
    }

    private void run(Hand hand) {
        Optional<ILaunchConfiguration> last =
                planner.run().flatMap(RunState::configuration).filter(saved -> saved.exists() && planner.wasRun());
        last.ifPresentOrElse(
                saved -> DebugUITools.launch(saved, ILaunchManager.RUN_MODE),
                () -> planner.model()
                        .flatMap(WorkspaceFiles::file)
                        .ifPresentOrElse(
                                model -> PlacementShortcut.launch(model, ILaunchManager.RUN_MODE),
                                () -> hand.refuse("only a model in a project can be run; import its folder first")));
    }

    private void stop() {
        planner.run().ifPresent(state -> Workbenches.later(page -> state.stop()));
    }

    private void tool(Hand hand, String name, char key, Optional<Marking.Kind> kind) {
        Command command = new Command(name, Action.AS_CHECK_BOX, key, () -> {
            hand.take(kind);
            canvas.setFocus();
        });
        command.possible =
                () -> canvas.hasPicture() && kind.map(planner::canAdd).orElse(true);
        command.chosen = () -> hand.tool().equals(kind);
        add(command, "tool-" + kind.map(Marking.Kind::toString).orElse("select"));
    }

    private void add(String name, String icon, char key, Runnable work, BooleanSupplier possible) {
        Command command = new Command(name, Action.AS_PUSH_BUTTON, key, work);
        command.possible = possible;
        add(command, icon);
    }

    private void add(Command command, String icon) {
        all.add(command);
        menu.add(command);
        if (!icon.isEmpty()) {
            command.setImageDescriptor(CspPlugin.icon(icon));
            bars.getToolBarManager().add(command);
        }
    }

    private void separate() {
        List.<IContributionManager>of(menu, bars.getToolBarManager()).forEach(manager -> manager.add(new Separator()));
    }
}
