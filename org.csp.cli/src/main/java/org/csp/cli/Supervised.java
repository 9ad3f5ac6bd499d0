package org.csp.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The entry for Eclipse, which has no portable way to send Ctrl-C. The end of standard input asks to stop instead, and
 * so no solver outlives its workbench. It runs several commands in turn, given with {@code --then} between them.
 */
public final class Supervised {
    private final AtomicBoolean stopRequested = new AtomicBoolean();
    private volatile boolean stopsByItself;

    private Supervised() {}

    public static void main(String[] arguments) {
        Supervised run = new Supervised();
        Thread watch = new Thread(run::awaitStop, "csp-stop");
        watch.setDaemon(true);
        watch.start();
        System.exit(run.all(List.of(arguments)));
    }

    private int all(List<String> arguments) {
        // One stream keeps the lines in order, and Eclipse would show progress on the other in red.
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        int exit = Exit.OK;
        for (List<String> rest = arguments; !rest.isEmpty() && !stopRequested.get(); ) {
            int end = rest.contains("--then") ? rest.indexOf("--then") : rest.size();
            stopsByItself = rest.get(0).equals("place");
            exit = Math.max(
                    exit,
                    Main.run(
                            new Console(out, out, () -> stopRequested::get),
                            rest.subList(0, end).toArray(String[]::new)));
            rest = rest.subList(Math.min(end + 1, rest.size()), rest.size());
        }
        return exit;
    }

    private void awaitStop() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closed) {
            stopRequested.set(true);
        }
        stopRequested.set(true);
        if (!stopsByItself) {
            System.exit(Exit.INTERRUPTED);
        }
    }
}
