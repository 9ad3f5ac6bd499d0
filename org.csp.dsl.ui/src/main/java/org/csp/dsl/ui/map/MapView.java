package org.csp.dsl.ui.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.csp.dsl.ui.EditorFollower;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.editor.Checker;
import org.csp.dsl.ui.editor.Gestures;
import org.csp.formats.maps.Pose;
import org.csp.results.map.Layer;
import org.csp.solver.Measure;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** The Station Map view: one model as it is edited, with its last run. This class holds the widgets and their words. */
@SuppressWarnings("NullAway.Init")
public final class MapView extends ViewPart {
    public static final String ID = "org.csp.map";

    private final Consumer<Checker.Checked> onCheck = checked -> planner().checked(checked.file());
    private Optional<Path> named = Optional.empty();
    private Optional<Scene> scene = Optional.empty();
    private Optional<Pose> lastSelected = Optional.empty();
    private EditorFollower editors;
    private Gestures gestures;
    private Planner planner;
    private TextLink link;
    private Hand hand;
    private MapActions actions;
    private Combo subjects;
    private Combo layers;
    private Notice caption;
    private MapCanvas canvas;
    private Notice figures;
    private Notice state;
    private Notice hint;
    private Legend legend;
    private TrajectoryPanel trajectory;
    private Notice advice;

    static MapView open(IWorkbenchPage page) throws CoreException {
        MapView view = (MapView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
        // That leaves it behind a view of its own stack that has the focus.
        page.bringToTop(view);
        return view;
    }

    /** Shows a model that is about to be run. From any thread. */
    public static void bringUp(Path model) {
        Workbenches.later(page -> open(page).planner().follow(model, -1));
    }

    /** From any thread. */
    public static boolean hasFocus() {
        if (!PlatformUI.isWorkbenchRunning()) {
            return false;
        }
        IWorkbench workbench = PlatformUI.getWorkbench();
        return workbench
                .getDisplay()
                .syncCall(() -> Stream.of(workbench.getWorkbenchWindows())
                        .anyMatch(window -> window.getPartService().getActivePart() instanceof MapView));
    }

    static Optional<MapView> find(IWorkbenchPage page) {
        return Optional.ofNullable((MapView) page.findView(ID));
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        gestures = new Gestures(getViewSite());
        planner = new Planner(body, gestures, this::changed, this::show, why -> hand.refuse(why));
        link = new TextLink(getSite().getPage(), planner, gestures);
        hand = new Hand(planner, this::refresh, link::reveal, at -> canvas.dockAt(at));
        createWidgets(body);
        actions = new MapActions(planner, hand, canvas, getViewSite().getActionBars());
        new MapInput(canvas, hand, actions::press);
        Checker.INSTANCE.addListener(onCheck);
        editors = new EditorFollower(getSite().getPage(), this::followEditor);
        changed();
        // Unless the view was opened for a model.
        Workbenches.later(page -> {
            if (!body.isDisposed() && planner.model().isEmpty()) {
                followEditor();
            }
        });
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        Checker.INSTANCE.removeListener(onCheck);
        editors.dispose();
        gestures.dispose();
        planner.dispose();
        super.dispose();
    }

    Planner planner() {
        return planner;
    }

    /** What changes during a gesture lies below the map, so that the map's top stays where it is. */
    private void createWidgets(Composite body) {
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(body);
        GridDataFactory half = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        GridDataFactory row = half.copy().span(2, 1);
        subjects = new Combo(body, SWT.READ_ONLY);
        subjects.setToolTipText("The placement, robot of a fleet, or workspace to show");
        subjects.addListener(SWT.Selection, event -> planner.choose(subjects.getText()));
        layers = new Combo(body, SWT.READ_ONLY);
        layers.setToolTipText("What the colours stand for");
        nameLayers(Measure.STEPS);
        layers.setEnabled(false);
        layers.addListener(SWT.Selection, event -> showLayer());
        caption = new Notice(body, 2);
        canvas = new MapCanvas(body, hand, cell -> trajectory.pick(cell));
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Map. "
                        + scene.map(shown -> Hints.of(hand, planner, shown.picture()))
                                .orElse("")));
        legend = new Legend(body);
        figures = new Notice(body, 1);
        figures.setTextFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        state = new Notice(body, 0);
        hint = new Notice(body, 2);
        trajectory = new TrajectoryPanel(body, routes -> canvas.show(routes));
        advice = new Notice(body, 0);
        Stream.of(subjects, layers).forEach(half::applyTo);
        row.applyTo(legend);
        row.copy().grab(true, true).applyTo(canvas);
    }

    private void changed() {
        List<String> choices = planner.choices();
        if (!choices.equals(List.of(subjects.getItems()))) {
            subjects.setItems(choices.toArray(String[]::new));
        }
        subjects.select(choices.indexOf(planner.chosen()));
        subjects.setEnabled(!choices.isEmpty());
        if (scene.isPresent() && !isOfTheSubject(scene.get())) {
            scene = Optional.empty();
            canvas.clear();
            legend.clear();
            trajectory.clear();
        }
        if (!named.equals(planner.model())) {
            named = planner.model();
            setContentDescription(named.map(WorkspaceFiles::name).orElse(""));
            hand.take(Optional.empty());
            hand.choose(Selection.NONE);
        }
        hand.follow();
        followCursor();
    }

    private void show(Scene next) {
        if (isOfTheSubject(next)) {
            scene = Optional.of(next);
            nameLayers(next.picture().shades().measure());
            layers.setEnabled(next.picture().isServed());
            trajectory.show(next.picture());
            canvas.show(next.picture());
            showLayer();
            hand.show(next);
        }
    }

    /** An older picture may stay up until the next is ready, as long as a gesture on it lands in the right place. */
    private boolean isOfTheSubject(Scene shown) {
        return planner.subject()
                .filter(subject -> Scene.linesUp(subject.site(), shown.picture().site()))
                .isPresent();
    }

    /** Brings every word and button up to date. */
    private void refresh() {
        caption.say("", planner.progress().or(() -> scene.map(Scene::caption)).orElseGet(this::invitation));
        figures.say("", scene.map(Scene::figures).orElse(""));
        if (!planner.error().isEmpty()) {
            state.say(
                    ISharedImages.IMG_OBJS_ERROR_TSK,
                    (scene.isPresent() ? "The map shows the last text without errors. " : "") + planner.error());
        } else if (planner.hasLostItsResult()) {
            state.say(
                    ISharedImages.IMG_OBJS_WARN_TSK,
                    "The last result is older than a file that the model reads, or than this plug-in. Run again with R.");
        } else {
            state.say(
                    ISharedImages.IMG_OBJS_WARN_TSK,
                    planner.isStale() ? "This result is older than the model. Run again with R." : "");
        }
        hint.say(
                hand.complaint().isEmpty() ? "" : ISharedImages.IMG_OBJS_ERROR_TSK,
                scene.map(shown -> Hints.of(hand, planner, shown.picture())).orElse(hand.complaint()));
        advice.say(
                "",
                planner.run()
                        .filter(any -> !planner.isStale())
                        .map(RunState::advice)
                        .orElse(""));
        actions.update();
        scene.ifPresent(this::keepSelectionInSight);
        canvas.redraw();
    }

    private void keepSelectionInSight(Scene shown) {
        Optional<Pose> centre = hand.selection().centre(shown.picture());
        if (!centre.equals(lastSelected) && !hand.isBusy()) {
            centre.ifPresent(canvas::bringIntoSight);
        }
        lastSelected = centre;
    }

    private String invitation() {
        if (planner.model().isEmpty()) {
            return "Open a .csp file, or choose Run As > Station Placement on one.";
        }
        String name = String.valueOf(planner.model().get().getFileName());
        if (!planner.error().isEmpty()) {
            return name + " has an error; correct it to see the map.";
        }
        return planner.edition().isPresent() && planner.subject().isEmpty()
                ? name + " has no workspace to show; add one."
                : "Drawing " + name + "...";
    }

    /** An import without a placement leaves the model in view, where one sees what an edit to it does. */
    private void followEditor() {
        editors.cursor()
                .filter(cursor -> !gestures.isAtWorkOn(cursor.file()))
                .filter(cursor -> planner.edition()
                        .filter(known -> known.draft().hasPart(cursor.file()))
                        .isEmpty())
                .ifPresent(cursor -> planner.follow(cursor.file(), cursor.offset()));
        followCursor();
    }

    private void followCursor() {
        scene.ifPresent(shown -> link.atCursor(hand, shown.picture()).ifPresent(hand::choose));
    }

    private void nameLayers(Measure measure) {
        List<String> names =
                Stream.of(Layer.values()).map(each -> each.label(measure)).toList();
        if (!names.equals(List.of(layers.getItems()))) {
            int layer = Math.max(0, layers.getSelectionIndex());
            layers.setItems(names.toArray(String[]::new));
            layers.select(layer);
        }
    }

    private void showLayer() {
        Layer layer = Layer.values()[layers.getSelectionIndex()];
        canvas.show(layer);
        scene.ifPresent(shown -> legend.show(shown.picture(), layer));
    }
}
