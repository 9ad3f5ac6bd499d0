package org.csp.cli;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * The user's wish to stop. Work that asks for it takes it up, and ends with the results so far. If nothing has asked in
 * time, the command is in work that cannot stop, such as writing to a full pipe, and the process must quit.
 */
final class StopRequest implements BooleanSupplier {
    private final Executor later;
    private final Runnable remind;
    private final Runnable quit;
    private final AtomicBoolean made = new AtomicBoolean();
    private volatile boolean takenUp;

    /** One of the two is run later: {@code remind} if the request has been taken up. */
    StopRequest(Executor later, Runnable remind, Runnable quit) {
        this.later = later;
        this.remind = remind;
        this.quit = quit;
    }

    /** A second one quits at once. */
    void make() {
        if (made.getAndSet(true)) {
            quit.run();
        } else {
            later.execute(() -> (takenUp ? remind : quit).run());
        }
    }

    @Override
    public boolean getAsBoolean() {
        if (!takenUp && made.get()) {
            takenUp = true;
        }
        return takenUp;
    }
}
