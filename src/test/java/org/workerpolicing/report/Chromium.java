package org.workerpolicing.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.workerpolicing.harness.Child;

/**
 * Headless Chromium, through chromedriver. Both are found on the PATH, or in the environment
 * variables CHROMIUM and CHROMEDRIVER.
 */
final class Chromium {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final Gson GSON = new Gson();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Child driver;
  private final String session;

  /** Keeps its profile and its downloads in a folder. */
  Chromium(Path dir) throws Exception {
    Path log = dir.resolve("driver.log");
    driver =
        new Child(
            dir,
            Map.of(),
            List.of(
                "sh",
                "-c",
                "exec \"$0\" --port=0 >driver.log",
                program("CHROMEDRIVER", "chromedriver")));
    try {
      driver.await(() -> Files.exists(log) && STARTED.matcher(Files.readString(log)).find());
      String port =
          STARTED.matcher(Files.readString(log)).results().findFirst().orElseThrow().group(1);
      String root = "http://127.0.0.1:" + port + "/session";
      session =
          root
              + "/"
              + post(root, capabilities(dir)).getAsJsonObject().get("sessionId").getAsString();
    } catch (Exception | AssertionError failure) {
      driver.close();
      throw failure;
    }
  }

  private static Map<String, ?> capabilities(Path dir) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=900,1000",
                "--user-data-dir=" + dir.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, ?> downloads =
        Map.of(
            "download.default_directory",
            dir.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1);
    return Map.of(
        "capabilities",
        Map.of(
            "alwaysMatch",
            Map.of(
                "timeouts", Map.of("script", 300_000),
                "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"),
                "goog:chromeOptions",
                    Map.of(
                        "binary",
                        program("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
                        "args",
                        flags,
                        "prefs",
                        downloads))));
  }

  private static String program(String setting, String... names) {
    if (System.getenv(setting) != null) {
      return System.getenv(setting);
    }
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElseThrow(() -> new AssertionError("install " + names[0] + ", or set " + setting));
  }

  /** Loads a page, having forgotten the messages and requests of the last one. */
  void open(Path page) throws Exception {
    post(session + "/url", Map.of("url", "about:blank"));
    console();
    requests();
    post(session + "/url", Map.of("url", page.toUri().toString()));
    script("return window.drawn");
  }

  /** Runs a function's body, and waits for the promise that it may return. */
  JsonElement script(String body, Object... arguments) throws Exception {
    return post(session + "/execute/sync", Map.of("script", body, "args", arguments));
  }

  void await(Callable<Boolean> condition) throws Exception {
    driver.await(condition);
  }

  /** Everything logged since the last call, uncaught errors and blocked requests included. */
  List<String> console() throws Exception {
    return log("browser");
  }

  /** The addresses requested since the last call, apart from data that the page itself holds. */
  List<String> requests() throws Exception {
    return log("performance").stream()
        .map(text -> JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("message"))
        .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
        .map(
            event ->
                event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString())
        .filter(url -> !url.matches("(?s)(data|blob|chrome):.*"))
        .toList();
  }

  private List<String> log(String type) throws Exception {
    return Written.objects(post(session + "/se/log", Map.of("type", type))).stream()
        .map(entry -> entry.get("message").getAsString())
        .toList();
  }

  private JsonElement post(String address, Object body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address))
            .POST(HttpRequest.BodyPublishers.ofString(GSON.toJson(body)))
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }

  void quit() throws Exception {
    try (driver) {
      http.send(
          HttpRequest.newBuilder(URI.create(session)).DELETE().build(),
          HttpResponse.BodyHandlers.discarding());
    }
  }
}
