package org.csp.dsl.ui.robot;

import java.util.Optional;
import java.util.function.Consumer;
import org.csp.dsl.ide.RobotFocus;
import org.csp.dsl.ui.EditorFollower;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.editor.Checker;
import org.csp.dsl.ui.editor.Gestures;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The Robot view. It draws the robot at the cursor as the text changes, and a click on a cell toggles it in 'intermediate'. */
@SuppressWarnings("NullAway.Init")
public final class RobotView extends ViewPart {
    public static final String ID = "org.csp.robot";

    private final Consumer<Checker.Checked> onCheck = this::checked;
    private final IPartListener2 onParts = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            Workbenches.later(page -> follow());
        }
    };

    private Composite body;
    private PosterCanvas canvas;
    private Label choice;
    private Label note;
    private Gestures gestures;
    private Drafting drafting;
    private EditorFollower editors;
    private Optional<EditorFollower.Cursor> followed = Optional.empty();
    private @Nullable RobotFocus focus;

    @Override
    public void createPartControl(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(body);
        GridDataFactory row = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        gestures = new Gestures(getViewSite());
        editors = new EditorFollower(getSite().getPage(), this::follow);
        drafting = new Drafting(gestures, this::show, this::clear, this::tell);
        canvas = new PosterCanvas(body, drafting::toggle, drafting::reveal, text -> choice.setText(text));
        canvas.addListener(SWT.Resize, event -> follow());
        row.copy().grab(true, true).applyTo(canvas);
        choice = new Label(body, SWT.NONE);
        note = new Label(body, SWT.WRAP);
        row.applyTo(choice);
        // Its height is fixed, so that cells do not move under the mouse when a note appears.
        row.hint(100, 3 * note.computeSize(SWT.DEFAULT, SWT.DEFAULT).y).applyTo(note);
        tell("Open a .csp file, and put the cursor in a robot.");
        Checker.INSTANCE.addListener(onCheck);
        getSite().getPage().addPartListener(onParts);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        Checker.INSTANCE.removeListener(onCheck);
        editors.dispose();
        getSite().getPage().removePartListener(onParts);
        drafting.stop();
        gestures.dispose();
        super.dispose();
    }

    private void checked(Checker.Checked checked) {
        drafting.outdate();
        Workbenches.later(page -> follow());
    }

    /** A view that is out of sight draws nothing, and an editor on another kind of file leaves the picture as it is. */
    private void follow() {
        if (body.isDisposed() || !getSite().getPage().isPartVisible(this)) {
            return;
        }
        editors.cursor().ifPresent(front -> {
            EditorFollower.Cursor cursor = followed.filter(
                            last -> !last.file().equals(front.file()) && gestures.isAtWorkOn(front.file()))
                    .orElse(front);
            followed = Optional.of(cursor);
            setContentDescription(WorkspaceFiles.name(cursor.file()));
            drafting.follow(cursor.file(), cursor.offset(), canvas.room());
        });
    }

    private void show(Drafting.Shown shown) {
        if (!body.isDisposed()) {
            canvas.show(shown.poster());
            RobotFocus now = shown.focus();
            if (focus == null
                    || !now.robot().equals(focus.robot())
                    || !now.equals(focus) && now.primitive().isPresent()) {
                canvas.choose(now.primitive());
            }
            focus = now;
        }
    }

    private void clear() {
        if (!body.isDisposed()) {
            canvas.clear();
            focus = null;
        }
    }

    private void tell(String text) {
        if (!body.isDisposed()) {
            note.setText(LegacyActionTools.escapeMnemonics(text));
            note.setToolTipText(text);
        }
    }
}
