package org.csp.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command, in this process or in its own. */
record Invocation(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("csp.root"));

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new Console(new PrintWriter(out), new PrintWriter(err), () -> () -> false),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(exit, out.toString(), err.toString());
    }

    static Invocation process(Path folder, Object... command) throws IOException, InterruptedException {
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectError(err.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), out, Files.readString(err));
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name + ".csp");
    }

    /** A placement of a result written with {@code --json -}. */
    JsonObject placement(int index) {
        return JsonParser.parseString(out)
                .getAsJsonObject()
                .getAsJsonArray("placements")
                .get(index)
                .getAsJsonObject();
    }
}
