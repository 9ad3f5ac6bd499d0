package org.csp.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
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
    public Integer call() {
        return CspServer.serve(System.in, new FileOutputStream(FileDescriptor.out)) ? Exit.OK : NOT_SHUT_DOWN;
    }
}
