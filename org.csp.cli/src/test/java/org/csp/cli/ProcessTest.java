package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command needs no display, loses no output silently, and ends when it is told to. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    private static final String MODEL = """
            workspace W { size 12 by 8  cell 0.5 m  obstacle (0, 0) to (11, 0) }
            robot R { like GridRobot  radius 0.25 m  battery 100 }
            dock D { width 0.5 m  depth 0.2 m }
            placement P { workspace W  robot R  dock D  minimize distance with 1 station }
            placement Plain { workspace W  robot R  minimize stations within 9 steps }
            """;

    @TempDir
    private Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("m.csp"), MODEL);
        Files.writeString(folder.resolve("untidy.csp"), "workspace W{size 1 by 1}");
        Files.writeString(folder.resolve("tiny.map"), "type octile\nheight 1\nwidth 2\nmap\n..\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--version",
                "place --help",
                "check @m.csp",
                "place @m.csp",
                "place @m.csp --json -",
                "verify @m.csp --placement Plain --station 5,5",
                "simulate @m.csp --placement Plain",
                "sweep @m.csp --placement Plain --steps 9",
                "smt @m.csp --placement Plain --value 1 --encoding cover",
                "import @tiny.map",
                "format @untidy.csp"
            })
    void outputThatCannotBeWrittenIsAnError(String command) {
        StringWriter err = new StringWriter();

        int exit = run(new PrintWriter(broken()), new PrintWriter(err), command);

        assertThat(err.toString()).containsOnlyOnce("error: ").contains("cannot write to standard output");
        assertThat(exit).isEqualTo(2);
    }

    @Test
    void aWarningThatCannotBeWrittenChangesTheExitCode() throws IOException {
        PrintWriter out = new PrintWriter(new StringWriter());
        assertThat(run(out, new PrintWriter(broken()), "check @m.csp")).isZero();

        Files.writeString(folder.resolve("m.csp"), MODEL + "robot Idle { like GridRobot  turn 1 rad per s }");

        assertThat(run(out, new PrintWriter(broken()), "check @m.csp")).isEqualTo(2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLogThatIsNamedAsStandardOutputKeepsEverything() throws Exception {
        Path log = Files.writeString(folder.resolve("log"), "earlier\n");

        Process process = java(Main.class, "place m.csp --placement Plain --json /dev/stdout")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();

        assertThat(process.waitFor()).isZero();
        assertThat(log).content().startsWith("earlier\nPlain: 1 station").contains("\"placements\"");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theLanguageServerEndsWhenItsAnswersAreLost() throws Exception {
        String request = "{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"initialize\", \"params\": {}}";
        Process process =
                java(Main.class, "lsp").redirectOutput(new File("/dev/full")).start();

        try (Writer editor = process.outputWriter()) {
            editor.write("Content-Length: " + request.length() + "\r\n\r\n" + request);
            editor.flush();
            assertThat(process.errorReader().lines())
                    .singleElement()
                    .asString()
                    .contains("cannot write to standard output");
            assertThat(process.waitFor()).isEqualTo(2);
        }
    }

    /** Through Eclipse's entry, which gets none of the start script's options. */
    @Test
    void everyPictureIsDrawnWithoutADisplay() throws Exception {
        ProcessBuilder command = java(
                Supervised.class,
                "place m.csp --diagram d.aird --svg p.svg --html r.html --then draw m.csp --robot R --svg robot.svg");
        command.environment().put("DISPLAY", "none");

        Process process = command.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes());

        assertThat(process.waitFor()).as(said).isZero();
        assertThat(folder.toFile().list()).contains("d.aird", "d.cspresult", "r.html", "robot.svg");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void oneSignalEndsARunThatWaitsOnAFullPipe() throws Exception {
        Files.writeString(
                folder.resolve("hall.csp"),
                "workspace W { size 60 by 60 } placement P { workspace W  robot Turtlebot  minimize steps with 1 station }");
        Process process = java(Main.class, "place hall.csp --plans --json -").start();

        try (InputStream result = process.getInputStream()) {
            assertThat(result.read()).isEqualTo('{');
            process.toHandle().destroy();
            assertThat(process.waitFor()).isEqualTo(130);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void oneSignalEndsARunThatWaitsForItsModel() throws Exception {
        assertThat(Invocation.process(folder, "mkfifo", "late.csp").exit()).isZero();
        Process process = java(Main.class, "place late.csp").start();

        // Opening a pipe waits for its reader.
        try (OutputStream model = Files.newOutputStream(folder.resolve("late.csp"))) {
            model.flush();
            process.toHandle().destroy();
            assertThat(process.waitFor()).isEqualTo(3);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCWhileZ3WorksStopsEveryPlacement() throws Exception {
        String question = " { workspace W  robot Turtlebot  minimize stations within 6 steps }\n";
        Files.writeString(
                folder.resolve("hard.csp"),
                "workspace W { size 28 by 28 } placement First" + question + "placement Second" + question);
        ProcessBuilder command = java(Main.class, "place hard.csp --algorithm naive --time-limit 45");
        // A build in the background passes Ctrl-C on as ignored.
        command.command().addAll(0, List.of("env", "--default-signal=INT"));
        Process process = command.start();

        try {
            assertThat(process.errorReader()
                            .lines()
                            .filter(line -> line.matches(".*bound [3-9].*"))
                            .findFirst())
                    .isPresent();
            Invocation.process(folder, "sh", "-c", "kill -INT " + process.pid());
            assertThat(process.inputReader()
                            .lines()
                            .filter(line -> line.matches("(First|Second):.*"))
                            .limit(2))
                    .hasSize(2)
                    .allMatch(line -> line.contains("the run was stopped"));
        } finally {
            process.destroy();
        }
    }

    @Test
    void workThatTakesUpTheRequestMayFinishUntilASecondOne() {
        List<Runnable> later = new ArrayList<>();
        List<String> done = new ArrayList<>();
        StopRequest request = new StopRequest(later::add, () -> done.add("remind"), () -> done.add("quit"));
        assertThat(request.getAsBoolean()).isFalse();

        request.make();
        assertThat(request.getAsBoolean()).isTrue();
        later.forEach(Runnable::run);
        request.make();

        assertThat(done).containsExactly("remind", "quit");
    }

    private int run(PrintWriter out, PrintWriter err, String command) {
        return Main.run(
                new Console(out, err, () -> () -> false),
                Stream.of(command.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }

    private ProcessBuilder java(Class<?> entry, String arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                entry.getName()));
        line.addAll(List.of(arguments.split(" ")));
        return new ProcessBuilder(line).directory(folder.toFile());
    }

    /** As a full disk. */
    private static Writer broken() {
        return new Writer() {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void flush() {
                // Nothing is held back.
            }

            @Override
            public void close() {
                // Nothing is open.
            }
        };
    }
}
