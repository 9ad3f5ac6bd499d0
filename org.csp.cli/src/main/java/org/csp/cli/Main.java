package org.csp.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import org.csp.dsl.CspStandaloneSetup;
import org.csp.formats.io.FileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, and turns every failure into a message and an exit code. */
@Command(
        name = "csp",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        description = "Places charging stations so that a robot can reach one from every state.",
        exitCodeListHeading = "%nExit codes:%n")
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // The language takes longer to set up than the arguments to parse, so both start now.
        Thread setUp = new Thread(CspStandaloneSetup::injector, "csp-language");
        setUp.setDaemon(true);
        setUp.start();
        Console console = new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err), Signals::catchStopRequests);
        System.exit(run(console, arguments));
    }

    static int run(Console console, String... arguments) {
        // Pictures are only painted into files, which must not need a display.
        System.setProperty("java.awt.headless", "true");
        int exit = execute(console, arguments);
        if (console.out().checkError()) {
            console.tell("csp: error: cannot write to standard output, so what was printed is lost or cut short;"
                    + " check that the disk has room, and that the program which reads it does not end early");
        }
        boolean lost = console.out().checkError() || console.err().checkError();
        return lost && exit != Exit.INTERNAL_FAULT ? Exit.BAD_INPUT : exit;
    }

    private static int execute(Console console, String... arguments) {
        CommandLine parser = new CommandLine(new Main());
        commandsFor(console, arguments).forEach(parser::addSubcommand);
        parser.setResourceBundle(ResourceBundle.getBundle("org.csp.cli.help", Locale.ROOT))
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, all) -> explainUsage(console, mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(console, failure));
        try {
            return parser.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError failure) {
            return explain(console, failure);
        }
    }

    /** Reading a command's options takes a while, so where one is named the others are left out. */
    private static List<Object> commandsFor(Console console, String... arguments) {
        List<Object> all = List.of(
                new InitCommand(console),
                new CheckCommand(console),
                new PlaceCommand(console),
                new VerifyCommand(console),
                new SimulateCommand(console),
                new SweepCommand(console),
                new SmtCommand(console),
                new DrawCommand(console),
                new ImportCommand(console),
                new FormatCommand(console),
                new LspCommand());
        List<Object> named = all.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .toList();
        return named.isEmpty() ? all : named;
    }

    private static int explainUsage(Console console, ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        console.tell("csp: error: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, console.err());
        if (command.getParent() == null) {
            command.usage(console.err());
        } else {
            console.tell("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Exit.BAD_INPUT;
    }

    private static int explain(Console console, Throwable failure) {
        if (failure instanceof FileException fault) {
            console.tell(fault.location() + ": error: " + fault.problem());
        } else if (failure instanceof BadInput || failure instanceof CommandLine.TypeConversionException) {
            console.tell("csp: error: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            console.tell("csp: error: Java ran out of memory; allow more, as in CSP_JAVA_OPTS=-Xmx8g");
            return Exit.NO_ANSWER;
        } else {
            console.tell("csp: internal fault: " + failure + "; please report it with the model");
            return Exit.INTERNAL_FAULT;
        }
        return Exit.BAD_INPUT;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"csp " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
