package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Headless Chromium, driven through the WebDriver protocol on the loopback interface. */
final class Browser implements AutoCloseable {
    private final HttpClient http = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private final Process driver;
    private String address;

    Browser(Path profile) throws IOException, InterruptedException {
        Tools.require(
                Tools.onPath("chromium").isPresent()
                        && Tools.onPath("chromedriver").isPresent(),
                "chromium and chromium-driver");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        address = "http://127.0.0.1:"
                + driver.inputReader()
                        .lines()
                        .flatMap(line -> Pattern.compile("successfully on port (\\d+)")
                                .matcher(line)
                                .results())
                        .findFirst()
                        .orElseThrow()
                        .group(1)
                + "/session";
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1300,900",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        Map<String, Object> wanted = Map.of(
                "goog:chromeOptions",
                        Map.of("binary", Tools.onPath("chromium").orElseThrow().toString(), "args", flags),
                "goog:loggingPrefs", Map.of("browser", "ALL"),
                "timeouts", Map.of("implicit", 60_000));
        address += "/"
                + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                        .getAsJsonObject()
                        .get("sessionId")
                        .getAsString();
    }

    /** Returns once the report has drawn itself. */
    void open(Path report) throws IOException, InterruptedException {
        post("/url", Map.of("url", report.toUri().toString()));
        await("body[data-ready]");
    }

    /** Returns the element's id. */
    String await(String selector) throws IOException, InterruptedException {
        return post("/element", Map.of("using", "css selector", "value", selector))
                .getAsJsonObject()
                .asMap()
                .values()
                .iterator()
                .next()
                .getAsString();
    }

    void click(String selector) throws IOException, InterruptedException {
        post("/element/" + await(selector) + "/click", Map.of());
    }

    /** A click of the mouse, at an offset in pixels from an element's centre. */
    void click(String selector, int right, int down) throws IOException, InterruptedException {
        List<Object> steps = List.of(
                Map.of(
                        "type",
                        "pointerMove",
                        "x",
                        right,
                        "y",
                        down,
                        "origin",
                        Map.of("element-6066-11e4-a52e-4f735466cecf", await(selector))),
                Map.of("type", "pointerDown", "button", 0),
                Map.of("type", "pointerUp", "button", 0));
        post("/actions", Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
    }

    String text(String selector) throws IOException, InterruptedException {
        return evaluate("document.querySelector('" + selector + "').textContent");
    }

    String evaluate(String expression) throws IOException, InterruptedException {
        return post("/execute/sync", Map.of("script", "return String(" + expression + ")", "args", List.of()))
                .getAsString();
    }

    /** Lays pages out for "print" or for "screen". */
    void emulate(String media) throws IOException, InterruptedException {
        post("/goog/cdp/execute", Map.of("cmd", "Emulation.setEmulatedMedia", "params", Map.of("media", media)));
    }

    /** What pages have written to the console since the last call, failed and blocked requests included. */
    JsonArray complaints() throws IOException, InterruptedException {
        return post("/se/log", Map.of("type", "browser")).getAsJsonArray();
    }

    @Override
    public void close() throws IOException, InterruptedException {
        try {
            http.send(
                    HttpRequest.newBuilder(URI.create(address)).DELETE().build(),
                    HttpResponse.BodyHandlers.discarding());
        } finally {
            driver.destroy();
            driver.waitFor();
        }
    }

    private JsonElement post(String command, Object body) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(
                HttpRequest.newBuilder(URI.create(address + command))
                        .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    }
}
