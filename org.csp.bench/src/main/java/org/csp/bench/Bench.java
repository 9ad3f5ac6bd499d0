package org.csp.bench;

import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** {@code ./bench}. */
@Command(
        name = "bench",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        subcommands = {
            DistanceCommand.class,
            DragCommand.class,
            PaperCommand.class,
            PeersCommand.class,
            QuestionsCommand.class,
            LoadsCommand.class,
            ShiftCommand.class,
            VersusCommand.class
        },
        description =
                "'paper' and 'peers' keep their rows under .bench and resume from them; delete that folder to start again.")
public final class Bench {
    static final Path ROOT = Path.of(System.getProperty("csp.root", "."));
    static final Path CSP = ROOT.resolve("csp");
    static final Path WORK = ROOT.resolve(".bench");

    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("bench: error: " + failure);
                    return 2;
                })
                .execute(arguments));
    }
}
