package org.csp.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.cli.ManualPage.Block;
import org.csp.dsl.CspStandaloneSetup;
import org.eclipse.xtext.parser.IParser;

/** Follows one page from top to bottom in a folder of its own, and notes what is not as the page says. */
final class ManualReader {
    /** The first lines of the blocks that are pictures. */
    private static final Set<String> DRAWINGS = Set.of("wall   ###########################", ". . 5");

    private static final Set<String> OTHER_LANGUAGES = Set.of("java", "lua", "xml");
    private static final Pattern COMMANDS = Pattern.compile("(csp|alias|cd|ros2|rostopic) |\\.\\.?/");
    private static final Pattern CSP_COMMAND = Pattern.compile("(?:\\./)?csp ([^>#|&]+).*");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern FILE_NAME = Pattern.compile("[\\w./-]+\\.[a-z]+");
    private static final Pattern MODEL_NAME = Pattern.compile("(start a file )?`([\\w./-]+\\.csp)`");
    private static final Pattern PROGRESS = Pattern.compile("(?m)^\\w+: (best |no answer yet).* s\\R");

    private final List<String> illustrations;
    private final List<String> faults = new ArrayList<>();
    private final Map<List<String>, List<String>> outputs = new HashMap<>();
    private final Map<String, String> typedDeclarations = new LinkedHashMap<>();

    private Path folder;
    private String typedFile = "";
    private List<String> command = List.of();

    /** The illustrations are the outputs that a sample may match if the page gives no way to make it. */
    ManualReader(Path folder, List<String> illustrations) {
        this.folder = folder;
        this.illustrations = illustrations;
    }

    List<String> faultsOf(ManualPage page) throws IOException {
        for (Block block : page.blocks()) {
            String place = page + ":" + block.line() + ": ";
            if (block.opensSection()) {
                command = List.of();
            }
            if (COMMANDS.matcher(block.text()).lookingAt()) {
                block.text().lines().forEach(line -> noteCommand(line.strip(), place));
            } else if (isModelText(block.text())) {
                followModel(block, place);
            } else if (!OTHER_LANGUAGES.contains(block.language())
                    && !DRAWINGS.contains(block.text().lines().findFirst().orElse(""))) {
                compareSample(block, place);
            }
        }
        return faults;
    }

    /** The arguments of a line that calls csp, and none for any other line. */
    static List<String> arguments(String line) {
        Matcher call = CSP_COMMAND.matcher(line);
        return call.matches()
                ? WORD.matcher(call.group(1))
                        .results()
                        .map(word -> word.group(word.group(1) == null ? 0 : 1))
                        .toList()
                : List.of();
    }

    /** Runs csp as if in that folder. Gives its standard output and error, and then the files that it names. */
    static List<String> run(Path folder, List<String> arguments) throws IOException {
        List<Object> resolved = arguments.stream()
                .<Object>map(word -> FILE_NAME.matcher(word).matches() ? folder.resolve(word) : word)
                .toList();
        Invocation run = Invocation.of(resolved.toArray());
        List<String> texts = new ArrayList<>(Stream.of(run.out(), run.err())
                .map(text -> text.replace(folder + folder.getFileSystem().getSeparator(), ""))
                .toList());
        for (Object argument : resolved) {
            if (argument instanceof Path named) {
                Path serverFile = Path.of(named.toString().replaceFirst("\\.yaml$", ".server.yaml"));
                for (Path file : Stream.of(named, serverFile)
                        .distinct()
                        .filter(Files::isRegularFile)
                        .toList()) {
                    texts.add(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
                }
            }
        }
        return texts;
    }

    private void noteCommand(String line, String place) {
        if (line.startsWith("cd ")) {
            folder = folder.resolve(line.substring("cd ".length()));
        }
        List<String> arguments = arguments(line);
        if (arguments.isEmpty()) {
            return;
        }
        command = arguments;
        Invocation help = Invocation.of(arguments.get(0), "--help");
        List<String> offered = List.of(help.out().split("[^\\w-]+"));
        Stream.concat(Stream.of(arguments.get(0)), arguments.stream().filter(word -> word.startsWith("--")))
                .filter(word -> !offered.contains(word))
                .forEach(word -> faults.add(place + "csp knows no '" + word + "' in: " + line));
    }

    /** Text that the paragraph before gives a file's name is either typed into that file, or a listing of it. */
    private void followModel(Block block, String place) throws IOException {
        for (MatchResult name : MODEL_NAME.matcher(block.lead()).results().toList()) {
            Path file = folder.resolve(name.group(2));
            if (name.group(1) != null) {
                typedFile = name.group(2);
            } else if (command.contains(name.group(2)) && !Files.exists(file)) {
                outputOfCommand();
            }
            if (Files.exists(file) && !new ManualSample("csp", block.text(), true).isIn(Files.readString(file))) {
                faults.add(place + name.group(2) + " holds other text:\n" + Files.readString(file));
            }
        }
        if (!typedFile.isEmpty() && parses(block.text())) {
            typedDeclarations.put(block.text().split("\\{")[0], block.text());
            Files.writeString(folder.resolve(typedFile), String.join("\n", typedDeclarations.values()));
            outputs.clear();
        }
    }

    private void compareSample(Block block, String place) throws IOException {
        if (command.size() > 1 && Files.exists(folder.resolve(command.get(1)))) {
            List<String> output = outputOfCommand();
            if (output.stream().noneMatch(new ManualSample(block.language(), block.text(), true)::isIn)) {
                faults.add(place + "csp " + String.join(" ", command) + " gives other output:\n"
                        + String.join(
                                "\n",
                                output.get(0)
                                        .concat(output.get(1))
                                        .lines()
                                        .limit(80)
                                        .toList()));
            }
        } else if (illustrations.stream().noneMatch(new ManualSample(block.language(), block.text(), false)::isIn)) {
            faults.add(place + "this is neither model text nor the output of a command in manual/illustrations.txt:\n"
                    + block.text());
        }
    }

    /** Lines of progress come by the clock, so they are left out. */
    private List<String> outputOfCommand() throws IOException {
        if (!outputs.containsKey(command)) {
            outputs.put(
                    command,
                    run(folder, command).stream()
                            .map(text -> PROGRESS.matcher(text).replaceAll(""))
                            .toList());
        }
        return outputs.get(command);
    }

    /** Declarations, clauses of one kind of block, or paragraphs of each. */
    private static boolean isModelText(String text) {
        return isModelPart(text) || Stream.of(text.split("\n\n")).allMatch(ManualReader::isModelPart);
    }

    private static boolean isModelPart(String text) {
        return parses(text)
                || Stream.of("workspace", "robot", "dock", "placement")
                        .anyMatch(kind -> parses(kind + " A {\n" + text + "\n}"));
    }

    private static boolean parses(String text) {
        return !CspStandaloneSetup.injector()
                .getInstance(IParser.class)
                .parse(new StringReader(text))
                .hasSyntaxErrors();
    }
}
