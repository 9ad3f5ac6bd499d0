package org.csp.dsl.ui.map;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.csp.dsl.ide.Refusal;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.formats.io.FileException;
import org.csp.solver.RefusedProblemException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Does a view's work in the background, one piece at a time, and hands each result to the display's thread in order. */
final class Worker extends Job {
    private final Control owner;
    private final Consumer<String> onFailure;
    private final Map<Object, Runnable> waiting = new LinkedHashMap<>();

    /** What may fail in a way that users understand. */
    @FunctionalInterface
    interface Work<T> {
        T get() throws Refusal, FileException;
    }

    Worker(String name, Control owner, Consumer<String> onFailure) {
        super(name);
        this.owner = owner;
        this.onFailure = onFailure;
        setSystem(true);
    }

    /** Work on the same topic that has not begun yet is dropped. */
    <T> void submit(Object topic, Work<T> work, Consumer<T> use) {
        synchronized (waiting) {
            waiting.put(topic, () -> deliver(attempt(work, use)));
        }
        schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        for (Runnable task = next(); task != null && !owner.isDisposed(); task = next()) {
            task.run();
        }
        return Status.OK_STATUS;
    }

    private @Nullable Runnable next() {
        synchronized (waiting) {
            Iterator<Object> topics = waiting.keySet().iterator();
            return topics.hasNext() ? waiting.remove(topics.next()) : null;
        }
    }

    private <T> Runnable attempt(Work<T> work, Consumer<T> use) {
        try {
            T result = work.get();
            return () -> use.accept(result);
        } catch (Refusal | RefusedProblemException refusal) {
            return () -> onFailure.accept(String.valueOf(refusal.getMessage()));
        } catch (FileException unreadable) {
            return () -> onFailure.accept(unreadable.problem());
        } catch (OutOfMemoryError tooLarge) {
            return () -> onFailure.accept(
                    "Eclipse has too little memory to draw this; raise -Xmx in eclipse.ini. The result files are complete");
        } catch (RuntimeException fault) {
            CspPlugin.log(getName(), fault);
            return () -> onFailure.accept("this could not be worked out; the Error Log has the cause");
        }
    }

    private void deliver(Runnable answer) {
        Workbenches.later(page -> {
            if (!owner.isDisposed()) {
                answer.run();
            }
        });
    }
}
