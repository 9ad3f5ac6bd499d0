package org.csp.tests.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the workbench through its widgets, from outside the display's thread. */
final class User {
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    @FunctionalInterface
    interface Deed {
        void run() throws Exception;
    }

    private User() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static <T> T see(Callable<T> look) {
        try {
            return display().syncCall(look::call);
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
    }

    static void act(Deed deed) {
        see(() -> {
            deed.run();
            return true;
        });
    }

    /** For what opens a modal dialog, and so does not return. */
    static void begin(Deed deed) {
        display().asyncExec(() -> act(deed));
    }

    static <T> T await(String what, Callable<Optional<T>> look) {
        for (Instant end = Instant.now().plus(PATIENCE); Instant.now().isBefore(end); pause(40)) {
            Optional<T> found = see(look);
            if (found.isPresent()) {
                return found.get();
            }
        }
        screenshot("failure " + what.replaceAll("\\W+", " "), null);
        throw new AssertionError("waited in vain for " + what);
    }

    static void until(String what, Callable<Boolean> holds) {
        await(what, () -> Optional.of(holds.call()).filter(Boolean::booleanValue));
    }

    static Shell dialog(String title) {
        return await(
                "the dialog " + title,
                () -> Stream.of(display().getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                        .findFirst());
    }

    static void awaitNoDialog() {
        until(
                "every dialog to close",
                () -> Stream.of(display().getShells())
                        .noneMatch(shell -> shell.isVisible() && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0));
    }

    static <T> Stream<T> all(Control root, Class<T> kind) {
        Stream<T> below = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, kind))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(kind::isInstance).map(kind::cast), below);
    }

    /** What the labels and texts under a widget say. */
    static String words(Control root) {
        return Stream.concat(
                        all(root, Label.class).map(Label::getText),
                        all(root, StyledText.class).map(StyledText::getText))
                .collect(Collectors.joining("\n"));
    }

    static void awaitWords(Control root, String wanted) {
        until(wanted, () -> words(root).contains(wanted));
    }

    /** The field after a label. */
    static <T> T field(Control root, String label, Class<T> kind) {
        return see(() -> all(root, Control.class)
                .dropWhile(control -> !(control instanceof Label name
                        && name.getText().replace("&", "").equals(label)))
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow());
    }

    static void press(Control root, String text) {
        Button button = await(
                "the button " + text,
                () -> all(root, Button.class)
                        .filter(each -> each.isVisible()
                                && each.isEnabled()
                                && each.getText().replace("&", "").startsWith(text))
                        .findFirst());
        begin(() -> {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
        act(() -> {});
    }

    static void choose(Combo combo, String item) {
        act(() -> {
            combo.select(List.of(combo.getItems()).indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void type(StyledText editor, String text) {
        for (char character : text.toCharArray()) {
            Event key = new Event();
            key.character = character == '\n' ? SWT.CR : character;
            key.keyCode = key.character;
            act(() -> editor.notifyListeners(SWT.KeyDown, key));
        }
    }

    /** Presses a key, plus any modifiers, through the window system, so that bindings and menus see it too. */
    static void strike(int stroke) {
        List<Integer> keys = Stream.of(stroke & SWT.CTRL, stroke & SWT.SHIFT, stroke & SWT.ALT, stroke & SWT.KEY_MASK)
                .filter(key -> key != 0)
                .toList();
        act(() -> {
            keys.forEach(key -> post(SWT.KeyDown, key));
            keys.forEach(key -> post(SWT.KeyUp, key));
        });
    }

    private static void post(int type, int key) {
        Event event = new Event();
        event.type = type;
        event.keyCode = key;
        event.character = key < 0x80 ? (char) key : 0;
        display().post(event);
    }

    static void mouse(Control control, int type, Point at, int count) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        event.count = count;
        act(() -> control.notifyListeners(type, event));
    }

    /** Opens menus by their entries' words, and chooses the last entry. */
    static void menu(Menu first, String... entries) {
        begin(() -> {
            Menu menu = first;
            for (String entry : entries) {
                menu.notifyListeners(SWT.Show, new Event());
                MenuItem item = Stream.of(menu.getItems())
                        .filter(each -> each.isEnabled()
                                && each.getText().replace("&", "").matches("(\\d )?" + entry + "(\t.*)?"))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no menu entry " + entry));
                menu = item.getMenu();
                if (menu == null) {
                    item.notifyListeners(SWT.Selection, new Event());
                }
            }
            first.notifyListeners(SWT.Hide, new Event());
        });
        act(() -> {});
    }

    /** Runs a command, as its key or menu entry does. */
    static void command(String id) {
        begin(() ->
                page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null));
        act(() -> {});
    }

    /** Waits for a row in a pop-up list, such as the proposals. */
    static TableItem offered(String text) {
        return await("the proposal " + text, () -> proposal(text));
    }

    static void accept(String text) {
        // The list is filled again as proposals arrive, so finding the row and choosing it are one step.
        await(
                "the proposal " + text,
                () -> proposal(text).map(row -> {
                    Table list = row.getParent();
                    list.setSelection(row);
                    list.notifyListeners(SWT.DefaultSelection, new Event());
                    return true;
                }));
    }

    private static Optional<TableItem> proposal(String text) {
        return Stream.of(display().getShells())
                .filter(shell -> shell != window() && shell.isVisible())
                .flatMap(shell -> all(shell, Table.class))
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith(text))
                .findFirst();
    }

    /** The colour on the screen. */
    static RGB colourAt(Control control, Point at) {
        return see(() -> {
            Point onScreen = control.toDisplay(at);
            ImageData pixel = grab(new Rectangle(onScreen.x, onScreen.y, 1, 1));
            return pixel.palette.getRGB(pixel.getPixel(0, 0));
        });
    }

    /** Leaves a picture of a widget, or of the whole screen, in {@code target/screenshots}. */
    static void screenshot(String name, Control control) {
        pause(500);
        act(() -> {
            ImageLoader png = new ImageLoader();
            png.data = new ImageData[] {
                grab(
                        control == null
                                ? display().getBounds()
                                : display()
                                        .map(
                                                control,
                                                null,
                                                new Rectangle(0, 0, control.getSize().x, control.getSize().y)))
            };
            png.save(
                    Files.createDirectories(Path.of("target", "screenshots"))
                            .resolve(name + ".png")
                            .toString(),
                    SWT.IMAGE_PNG);
        });
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException stopped) {
            throw new AssertionError(stopped);
        }
    }

    private static ImageData grab(Rectangle area) {
        GC screen = new GC(display());
        Image image = new Image(display(), area.width, area.height);
        try {
            screen.copyArea(image, area.x, area.y);
            return image.getImageData();
        } finally {
            image.dispose();
            screen.dispose();
        }
    }
}
