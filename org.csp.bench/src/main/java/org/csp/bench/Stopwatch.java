package org.csp.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs a process, and notes when it reports a best answer or a bound on standard error, without their decimals. */
final class Stopwatch {
    private static final Pattern REPORT =
            Pattern.compile("(?:best ([\\d,]+)[.\\da-z ]*|no answer yet), bound ([\\d,]+)[.\\d]*,.*");
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final Path RESULT = Bench.WORK.resolve("result.json");
    private static final long POLL_MILLISECONDS = 50;

    private final long began = System.nanoTime();
    private final List<Measurement.Standing> timeline = Collections.synchronizedList(new ArrayList<>());

    private volatile @Nullable String crash;

    private Stopwatch() {}

    /** Runs {@code csp place} on a model's one placement. */
    static Measurement place(Path csp, Path model, double limit, List<String> options)
            throws IOException, InterruptedException {
        Files.deleteIfExists(RESULT);
        List<String> command = new ArrayList<>(List.of(csp.toString(), "place", model.toString()));
        command.addAll(List.of("--json", RESULT.toString(), "--time-limit", String.valueOf(limit), "--trace"));
        command.addAll(options);
        Measurement run = run(command, limit + 30);
        String status =
                lastResult().map(result -> result.get("status").getAsString()).orElse("failed");
        return new Measurement(status, run.seconds(), run.peakMebibytes(), run.timeline());
    }

    /** What the last {@link #place} wrote of its placement. */
    static Optional<JsonObject> lastResult() throws IOException {
        return Files.exists(RESULT)
                ? Optional.of(JsonParser.parseString(Files.readString(RESULT))
                        .getAsJsonObject()
                        .getAsJsonArray("placements")
                        .get(0)
                        .getAsJsonObject())
                : Optional.empty();
    }

    /** The command that runs a class of the benchmark in a process of its own. */
    static List<String> java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** The process is killed if it outlasts its patience; what it reported until then counts. */
    static Measurement run(List<String> command, double patience) throws IOException, InterruptedException {
        Stopwatch watch = new Stopwatch();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread listener = new Thread(() -> watch.listen(process));
        listener.start();
        long peak = 0;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMebibytes(process));
            if (watch.seconds() > patience) {
                process.toHandle().destroyForcibly();
            }
        }
        double seconds = watch.seconds();
        listener.join();
        if (watch.crash != null) {
            throw new IOException(
                    String.join(" ", command.subList(command.size() - 4, command.size())) + " failed: " + watch.crash);
        }
        Measurement run = new Measurement("", seconds, peak, List.copyOf(watch.timeline));
        String answered = run.best() == run.bound() ? "optimal" : "feasible";
        return new Measurement(run.best() == Measurement.NONE ? "unknown" : answered, seconds, peak, run.timeline());
    }

    private void listen(Process process) {
        process.errorReader().lines().forEach(line -> {
            Matcher report = REPORT.matcher(line);
            if (line.startsWith("Exception in") && !line.contains("OutOfMemoryError")) {
                // A peer that crashes must not pass for one that found nothing.
                crash = line;
            } else if (report.find()) {
                int best = report.group(1) == null ? Measurement.NONE : number(report.group(1));
                timeline.add(new Measurement.Standing(seconds(), best, number(report.group(2))));
            }
        });
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    private static int number(String digits) {
        return Integer.parseInt(digits.replace(",", ""));
    }

    /** Only Linux tells. */
    private static long peakMebibytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) >> 10 : 0;
        } catch (IOException gone) {
            return 0;
        }
    }
}
