package org.csp.dsl.ui.diagram;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;

/** Notices the user's keys, clicks and drags, anywhere in the workbench, until it is closed. For any thread. */
final class InputWatch implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final List<Integer> INPUT =
            List.of(SWT.KeyDown, SWT.ImeComposition, SWT.MouseDown, SWT.MouseMove, SWT.MouseVerticalWheel);

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Listener listener = this::notice;
    private volatile boolean idle = true;
    private volatile long pauseEnds = System.nanoTime();

    InputWatch() {
        display.syncExec(() -> INPUT.forEach(type -> display.addFilter(type, listener)));
    }

    /** Whether there has been no key or click at all. */
    boolean isIdle() {
        return idle;
    }

    /** Not for the display's thread. */
    void awaitPause() {
        while (pauseEnds - System.nanoTime() > 0) {
            LockSupport.parkNanos(pauseEnds - System.nanoTime());
        }
    }

    @Override
    public void close() {
        display.asyncExec(() -> INPUT.forEach(type -> display.removeFilter(type, listener)));
    }

    private void notice(Event event) {
        // The mouse may slip during the double-click that asks for a diagram.
        if (event.type != SWT.MouseMove) {
            idle = false;
        }
        if (event.type != SWT.MouseMove || (event.stateMask & SWT.BUTTON_MASK) != 0) {
            pauseEnds = System.nanoTime() + PAUSE.toNanos();
        }
    }
}
