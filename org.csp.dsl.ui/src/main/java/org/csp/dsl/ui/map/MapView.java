package org.csp.dsl.ui.map;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.editor.Checker;
import org.csp.solver.Measure;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The Station Map view. It shows the results of the last run, or a model's workspaces as they are edited. */
@SuppressWarnings("NullAway.Init")
public final class MapView extends ViewPart {
    public static final String ID = "org.csp.map";

    private final Consumer<Checker.Checked> onCheck = this::checked;
    private final AtomicInteger requests = new AtomicInteger();
    private List<PictureSource> sources = List.of();
    private @Nullable Picture picture;
    private volatile @Nullable Path previewed;
    private Composite body;
    private Combo pictures;
    private Combo layers;
    private Label caption;
    private MapCanvas canvas;
    private Legend legend;
    private TrajectoryPanel trajectory;
    private Label note;

    /** Brings the view up with a run's results, from any thread. */
    public static void show(List<PictureSource> results, String note) {
        Workbenches.later(page -> {
            MapView view = open(page);
            view.previewed = null;
            view.list(results, view.pictures.getText(), note);
        });
    }

    static MapView open(IWorkbenchPage page) throws CoreException {
        return (MapView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
    }

    @Override
    public void createPartControl(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(body);
        GridDataFactory half = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        GridDataFactory row = half.copy().span(2, 1);
        pictures = new Combo(body, SWT.READ_ONLY);
        pictures.setToolTipText("The placement, robot of a fleet, or workspace to show");
        pictures.addListener(SWT.Selection, event -> load());
        layers = new Combo(body, SWT.READ_ONLY);
        layers.setToolTipText("What the colours stand for");
        Stream.of(Layer.values()).forEach(layer -> layers.add(layer.label(Measure.STEPS)));
        layers.select(0);
        layers.addListener(SWT.Selection, event -> showLayer());
        caption = new Label(body, SWT.WRAP);
        caption.setText("Choose Run As > Station Placement or Preview Workspace on a .csp file.");
        canvas = new MapCanvas(body, cell -> trajectory.pick(cell));
        legend = new Legend(body);
        trajectory = new TrajectoryPanel(body, routes -> canvas.show(routes));
        note = new Label(body, SWT.WRAP);
        Stream.of(pictures, layers).forEach(half::applyTo);
        Stream.of(pictures, layers).forEach(combo -> combo.setEnabled(false));
        Stream.of(caption, legend, trajectory, note).forEach(row::applyTo);
        row.copy().grab(true, true).applyTo(canvas);
        addTool("Zoom In", "zoom-in", () -> canvas.zoom(MapCanvas.ZOOM_STEP));
        addTool("Zoom Out", "zoom-out", () -> canvas.zoom(1 / MapCanvas.ZOOM_STEP));
        addTool("Fit to View", "fit", canvas::fit);
        Checker.INSTANCE.addListener(onCheck);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        Checker.INSTANCE.removeListener(onCheck);
        super.dispose();
    }

    void preview(Path model, int cursor) {
        previewed = model;
        inBackground(() -> Previews.of(model, cursor), previews -> {
            if (previews.pictures().isEmpty()) {
                tell(model.getFileName() + " has no workspace to show; add one, or correct its errors.");
            } else {
                list(previews.pictures(), previews.atCursor(), "");
            }
        });
    }

    /** While the text is broken, the last good picture stays. */
    private void checked(Checker.Checked checked) {
        if (checked.file().equals(previewed)) {
            List<PictureSource> fresh = Previews.of(checked.file(), 0).pictures();
            Workbenches.later(page -> {
                if (!body.isDisposed() && !fresh.isEmpty() && checked.file().equals(previewed)) {
                    list(fresh, pictures.getText(), "");
                }
            });
        }
    }

    private void list(List<PictureSource> offered, String wanted, String remark) {
        sources = offered;
        pictures.setItems(offered.stream().map(PictureSource::name).toArray(String[]::new));
        pictures.select(Math.max(0, pictures.indexOf(wanted)));
        pictures.setEnabled(true);
        note.setText(LegacyActionTools.escapeMnemonics(remark));
        load();
    }

    private void load() {
        if (previewed == null) {
            tell("Drawing " + pictures.getText() + "...");
        }
        inBackground(sources.get(pictures.getSelectionIndex()).picture(), loaded -> {
            picture = loaded;
            int layer = layers.getSelectionIndex();
            layers.setItems(Stream.of(Layer.values())
                    .map(each -> each.label(loaded.shades().measure()))
                    .toArray(String[]::new));
            layers.select(layer);
            layers.setEnabled(loaded.isServed());
            canvas.show(loaded);
            trajectory.show(loaded);
            showLayer();
            tell(loaded.caption());
        });
    }

    private void showLayer() {
        Layer layer = Layer.values()[layers.getSelectionIndex()];
        canvas.show(layer);
        if (picture != null) {
            legend.show(picture, layer);
        }
    }

    private void tell(String text) {
        caption.setText(LegacyActionTools.escapeMnemonics(text));
        body.layout(true, true);
    }

    /** Only the latest request is answered. */
    private <T> void inBackground(Supplier<T> work, Consumer<T> use) {
        int request = requests.incrementAndGet();
        Job.create("Drawing the station map", (ICoreRunnable) monitor -> {
                    Runnable answer;
                    try {
                        T result = work.get();
                        answer = () -> use.accept(result);
                    } catch (OutOfMemoryError tooLarge) {
                        answer = () -> tell(
                                "Eclipse has too little memory to draw this; raise -Xmx in eclipse.ini. The result files are complete.");
                    }
                    Runnable chosen = answer;
                    Workbenches.later(page -> {
                        if (!body.isDisposed() && request == requests.get()) {
                            chosen.run();
                        }
                    });
                })
                .schedule();
    }

    private void addTool(String name, String icon, Runnable work) {
        getViewSite().getActionBars().getToolBarManager().add(new Action(name, CspPlugin.icon(icon)) {
            @Override
            public void run() {
                work.run();
            }
        });
    }
}
