package org.temhorn.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * One headless Chromium for all page tests. A test is skipped without it, and fails if its page
 * complains on the console or asks for anything beyond its own file.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback {
  private static final String MISSING = "needs chromium and chromedriver on the PATH";
  private static final ObjectMapper JSON = new ObjectMapper();
  // Selenium warns of its DevTools bindings, which these tests do not use.
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private ChromeDriver driver;
  private final Set<String> opened = new HashSet<>();

  private record Session(Optional<ChromeDriver> driver) implements AutoCloseable {
    @Override
    public void close() {
      driver.ifPresent(ChromeDriver::quit);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Session session =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Session.class, key -> start(), Session.class);
    Assumptions.assumeTrue(session.driver().isPresent(), MISSING);
    driver = session.driver().get();
    resize(1400, 1000);
    touchScreen(false);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    if (driver == null) {
      return;
    }
    settle();
    List<LogEntry> console = driver.manage().logs().get(LogType.BROWSER).getAll();
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = JSON.readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")
          && opened.contains(event.at("/params/documentURL").asText().replaceFirst("#.*", ""))) {
        requests.add(event.at("/params/request/url").asText());
      }
    }
    assertThat(console).as("the console").isEmpty();
    assertThat(requests)
        .as("requests")
        .containsAll(opened)
        .allMatch(url -> opened.contains(url) || url.startsWith("data:"));
    opened.clear();
  }

  public void open(Path folder, String html) throws IOException {
    visit(Files.writeString(folder.resolve("page.html"), html), "");
  }

  /** Loads a page afresh, with what follows the # in its address. */
  public void visit(Path page, String fragment) {
    Path folder = page.getParent();
    String url = page.toUri().toString();
    opened.add(url);
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", "" + folder));
    driver.get(fragment.isEmpty() ? url : url + "#" + fragment);
    settle();
  }

  public void reload() {
    driver.navigate().refresh();
    settle();
  }

  /** Waits until the address has this after its #. */
  public void awaitFragment(String fragment) {
    await(() -> script("return location.hash.slice(1)").equals(fragment));
  }

  /** The files that the matching links lead to. */
  public List<Path> linkedFiles(String selector) {
    return strings("return [...document.querySelectorAll(arguments[0])].map(a => a.href)", selector)
        .stream()
        .map(url -> Path.of(URI.create(url)))
        .toList();
  }

  /** Those of the matching elements that a scrolling box or the window cuts off at the right. */
  public List<String> cutOff(String selector) {
    return strings(
        "const right = e => e?.getBoundingClientRect().right ?? Infinity;"
            + "return [...document.querySelectorAll(arguments[0])].filter(e => right(e) > 1 +"
            + " Math.min(innerWidth, right(e.closest('.scroll, .chart')))).map(e => e.textContent)",
        selector);
  }

  /** How many pixels of a canvas, as {@code r}, {@code g} and {@code b}, meet a condition. */
  public long countPixels(String selector, String condition) {
    return (Long)
        script(
            "const view = document.querySelector(arguments[0]);"
                + "const copy = new OffscreenCanvas(view.width, view.height).getContext('2d');"
                + "copy.drawImage(view, 0, 0);"
                + "const bytes = copy.getImageData(0, 0, view.width, view.height).data;"
                + "let count = 0;"
                + "for (let i = 0; i < bytes.length; i += 4) {"
                + "const r = bytes[i], g = bytes[i + 1], b = bytes[i + 2];"
                + "if ("
                + condition
                + ") count++; }"
                + "return count;",
            selector);
  }

  /** Drags a finger up the screen from a point. */
  public void swipeUp(int x, int y, int distance) {
    for (int step = 0; step <= 10; step++) {
      touch(
          step == 0 ? "touchStart" : "touchMove",
          List.of(Map.of("x", x, "y", y - distance * step / 10)));
    }
    touch("touchEnd", List.of());
    settle();
  }

  private void touch(String type, List<Map<String, Integer>> points) {
    driver.executeCdpCommand(
        "Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
  }

  /** Gives the next page a touch screen, or takes it away. */
  public void touchScreen(boolean isPresent) {
    driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", isPresent));
  }

  /** Prints the page on A4. */
  public byte[] pdf() {
    Object encoded =
        driver
            .executeCdpCommand("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69))
            .get("data");
    return Base64.getDecoder().decode(String.valueOf(encoded));
  }

  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Lays the page out for "print" or for the "screen". */
  public void medium(String medium) {
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
    settle();
  }

  /** Waits until what was asked for has been drawn. */
  public void settle() {
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  public void await(BooleanSupplier condition) {
    new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(30))
        .until(unused -> condition.getAsBoolean());
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public void click(String selector) {
    find(selector).click();
    settle();
  }

  public void choose(String selector, String option) {
    new Select(find(selector)).selectByVisibleText(option);
    settle();
  }

  /** Types wherever the focus is. */
  public void press(CharSequence... keys) {
    perform(actions -> actions.sendKeys(keys));
  }

  public void perform(UnaryOperator<Actions> steps) {
    steps.apply(new Actions(driver, Duration.ZERO)).perform();
    settle();
  }

  public String text(String selector) {
    return texts(selector).get(0);
  }

  /** What each match reads as, with all white space as single blanks. */
  public List<String> texts(String selector) {
    return strings(
        "return [...document.querySelectorAll(arguments[0])]"
            + ".map(e => (e.innerText ?? e.textContent).replace(/\\s+/g, ' ').trim())",
        selector);
  }

  public Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Evaluates an expression in which {@code chart} is the chart within an element. */
  public JsonNode ofChart(String selector, String expression) {
    return JSON.valueToTree(
        script(
            "const chart = echarts.getInstanceByDom(document.querySelector(arguments[0]));"
                + "return "
                + expression,
            selector + " .chart"));
  }

  /** The points of each series of this name in the plot of a figure. */
  public List<JsonNode> series(String plot, String name) {
    List<JsonNode> found = new ArrayList<>();
    ofChart(
            "[data-plot=" + plot + "]",
            "chart.getOption().series.map(s => [s.name, s.data?.map(p => p.value ?? p)])")
        .forEach(
            series -> {
              if (series.get(0).asText().equals(name)) {
                found.add(series.get(1));
              }
            });
    return found;
  }

  public boolean scrollsSideways() {
    return (Boolean)
        script("const page = document.documentElement; return page.scrollWidth > page.clientWidth");
  }

  private List<String> strings(String script, Object... arguments) {
    return ((List<?>) script(script, arguments)).stream().map(String::valueOf).toList();
  }

  private static Session start() {
    Optional<File> chromium = onPath("chromium");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      return new Session(Optional.empty());
    }
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run")
            .addArguments("--disable-background-networking", "--disable-component-update")
            .addArguments("--disable-sync", "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium will not start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        ChromeOptions.LOGGING_PREFS,
        Map.of(LogType.BROWSER, "WARNING", LogType.PERFORMANCE, "INFO"));
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build();
    return new Session(Optional.of(new ChromeDriver(service, options)));
  }

  private static Optional<File> onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
