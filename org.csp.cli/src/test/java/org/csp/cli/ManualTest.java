package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.csp.cli.ManualPage.Block;
import org.csp.dsl.validation.IssueCodes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's blocks and links to the product. CONTRIBUTING.md has the rules for writing a sample. */
class ManualTest {
    private static final List<String> ILLUSTRATIONS = new ArrayList<>();

    @TempDir
    private Path folder;

    @BeforeAll
    static void runIllustrations(@TempDir Path scratch) throws IOException {
        Path inputs = copy(Invocation.ROOT.resolve("org.csp.cli/src/test/resources/manual"), scratch);
        for (String line : Files.readAllLines(inputs.resolve("illustrations.txt"))) {
            List<String> arguments = ManualReader.arguments(line);
            if (!arguments.isEmpty()) {
                List<String> output = ManualReader.run(inputs, arguments);
                assertThat(output.get(1).contains("error:"))
                        .as(line + "\n" + output.get(1))
                        .isEqualTo(line.endsWith("# refused"));
                ILLUSTRATIONS.addAll(output);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.csp.cli.ManualPage#all")
    void everyBlockIsTrue(ManualPage page) throws IOException {
        assertThat(faultsOf(page)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csp place examples/forklift.csp | Chargers: 2 stations, ... proven optimal |
            csp place examples/forklift.csp | Chargers: 3 stations, ... proven optimal | gives other output
            csp place examples/forklift.csp | Chargers: 2 stations, ... proven | gives other output
            csp place yours.csp | Docks: best 1.5 m, bound 1, gap 50%, 3 s |
            csp place yours.csp | Docks: best 1.5 m, at least 1, gap 50%, 3 s | neither model text nor
            csp place yours.csp | minimize stations inside 6 steps | neither model text nor
            csp place yours.csp --dock a.yaml | minimize stations within 6 steps | knows no '--dock'
            """)
    void aStaleBlockIsFound(String command, String sample, String fault) throws IOException {
        List<String> faults = faultsOf(
                new ManualPage(Path.of("page.md"), "Run\n\n    " + command + "\n\n```\n" + sample + "\n```\n"));

        if (fault == null) {
            assertThat(faults).isEmpty();
        } else {
            assertThat(faults).singleElement().asString().contains(fault);
        }
    }

    @ParameterizedTest
    @MethodSource("org.csp.cli.ManualPage#all")
    void everyLinkLeadsSomewhere(ManualPage page) {
        assertThat(page.links()).allSatisfy(link -> {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(ManualPage.read(target).anchors()).contains(parts[1]);
            }
        });
    }

    @Test
    void everyDiagnosticCodeIsExplained() throws IOException {
        String manual = ManualPage.all().stream().map(ManualPage::text).collect(Collectors.joining());

        assertThat(IssueCodes.class.getFields())
                .isNotEmpty()
                .allSatisfy(code -> assertThat(manual.contains("`" + code.get(null) + "`"))
                        .as(code.getName())
                        .isTrue());
    }

    @Test
    void theJavaSamplesCompile() throws IOException {
        String statements = ManualPage.all().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(block -> block.language().equals("java"))
                .map(Block::text)
                .collect(Collectors.joining("\n"));
        Path source = Files.writeString(folder.resolve("Samples.java"), """
                import java.math.*;
                import java.time.*;
                import java.util.*;
                import java.util.stream.*;
                import org.csp.solver.*;
                class Samples { void run() { %s
                } }
                """.formatted(statements));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int exit = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, "-proc:none", source.toString());

        assertThat(statements).contains("Placer.place");
        assertThat(exit).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    }

    private List<String> faultsOf(ManualPage page) throws IOException {
        copy(Invocation.ROOT.resolve("examples"), folder);
        return new ManualReader(folder, ILLUSTRATIONS).faultsOf(page);
    }

    private static Path copy(Path tree, Path into) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.toList()) {
                Files.copy(file, into.resolve(tree.getParent().relativize(file)));
            }
        }
        return into.resolve(tree.getFileName());
    }
}
