package org.csp.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.csp.dsl.ide.server.CspServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code csp lsp}. */
@Command(
        name = "lsp",
        description = "Serves an editor over the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    /** The protocol's exit code for a client that says "exit" without "shutdown". */
    private static final int NOT_SHUT_DOWN = 1;

    @Option(names = "--stdio", hidden = true, description = "Changes nothing; some clients always pass it.")
    private boolean stdio;

    @Override
    public Integer call() throws BadInput {
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        OutputStream toEditor = new FileOutputStream(FileDescriptor.out) {
            /** The protocol's library would log a stack trace, and go on unheard. */
            @Override
            public void write(byte[] bytes) {
                try {
                    super.write(bytes);
                } catch (IOException lost) {
                    exit.complete(Exit.BAD_INPUT);
                }
            }
        };
        exit.completeAsync(
                () -> CspServer.serve(System.in, toEditor) ? Exit.OK : NOT_SHUT_DOWN,
                serving -> new Thread(serving, "csp-server").start());
        if (exit.join() == Exit.BAD_INPUT) {
            throw new BadInput("cannot write to standard output, so the editor gets no answers; restart it");
        }
        return exit.join();
    }
}
