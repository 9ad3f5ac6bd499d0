package org.csp.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Turns Ctrl-C and a polite kill into a {@link StopRequest}. A command that does not catch them ends at once. */
final class Signals {
    /** It leaves half a second of two for the process to end. */
    private static final int PATIENCE_MILLIS = 1_500;

    private static final int MILLIS_TO_TELL = 100;

    private Signals() {}

    /** {@code sun.misc.Signal} is kept for this purpose, but the compiler warns of any direct use. */
    static BooleanSupplier catchStopRequests() {
        StopRequest request = new StopRequest(
                CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run),
                () -> tell("csp: stopping, once the results so far are written; press Ctrl-C again to quit at once"),
                Signals::quit);
        Consumer<Object> onSignal = signal -> request.make();
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            MethodHandle accept = MethodHandles.publicLookup()
                    .findVirtual(Consumer.class, "accept", MethodType.methodType(void.class, Object.class));
            Object handler = MethodHandleProxies.asInterfaceInstance(handlerType, accept.bindTo(onSignal));
            for (String name : List.of("INT", "TERM")) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException unsupported) {
            return () -> false;
        }
        return request;
    }

    private static void quit() {
        tell("csp: interrupted; files that were not complete are left as they were");
        System.exit(Exit.INTERRUPTED);
    }

    /** Standard error may be the full pipe that holds everything up. */
    private static void tell(String line) {
        Thread telling = new Thread(() -> System.err.print(line + "\n"), "csp-telling");
        telling.start();
        try {
            telling.join(MILLIS_TO_TELL);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }
}
