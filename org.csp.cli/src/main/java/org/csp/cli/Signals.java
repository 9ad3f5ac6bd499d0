package org.csp.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Turns Ctrl-C and a polite kill into a request to stop. A second one ends the process at once. */
final class Signals {
    private static final int INTERRUPTED = 130;

    private final AtomicBoolean requested = new AtomicBoolean();

    private Signals() {}

    /** {@code sun.misc.Signal} is kept for this purpose, but the compiler warns of any direct use. */
    static BooleanSupplier catchStopRequests() {
        Signals signals = new Signals();
        Consumer<Object> onSignal = signal -> signals.request();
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
        return signals.requested::get;
    }

    private void request() {
        if (requested.getAndSet(true)) {
            System.exit(INTERRUPTED);
        }
    }
}
