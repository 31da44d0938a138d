package dev.lockstep.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/**
 * Headless Chromium. Each action returns once the page shows its result. A test fails if the page
 * wrote to the console or asked for anything but a file.
 */
public final class Browser implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private static final String AWAIT_VIEW =
      "const done = arguments[0]; (function poll() { document.body.dataset.shown === location.hash ? done() : setTimeout(poll, 10); })()";

  private ChromeDriver driver;

  @Override
  public void beforeAll(ExtensionContext context) {
    var options =
        new ChromeOptions().setBinary(find("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    var service = new ChromeDriverService.Builder().usingDriverExecutable(find("chromedriver"));
    driver = new ChromeDriver(service.build(), options);
    driver.get("about:blank");
    driver.manage().logs().get("performance");
    resize(1280);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    resize(1280);
    List<String> requests = new ArrayList<>();
    var json = new ObjectMapper();
    for (LogEntry entry : driver.manage().logs().get("performance")) {
      JsonNode event = json.readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")) {
        requests.add(event.at("/params/request/url").asText());
      }
    }
    assertThat(driver.manage().logs().get("browser").getAll()).as("the console").isEmpty();
    assertThat(requests).isNotEmpty().allMatch(url -> url.matches("(file|data):.*"));
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
    }
  }

  /** Loads the page afresh, as one who is sent its URL does. */
  public void open(Path page, String fragment) {
    driver.get("about:blank");
    driver.get(page.toUri() + fragment);
    settle();
  }

  public void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  public void follow(String linkText) {
    driver.findElement(By.linkText(linkText)).click();
    settle();
  }

  public void click(String selector) {
    element(selector).click();
    settle();
  }

  public void choose(String menu, String value) {
    click("select[name='" + menu + "'] option[value='" + value + "']");
  }

  public void search(String words) {
    element("#search").sendKeys(words);
    settle();
  }

  public void back() {
    driver.navigate().back();
    settle();
  }

  public String fragment() {
    return (String) evaluate("location.hash");
  }

  /** What the matching elements show, each on one line. */
  public List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getText().replaceAll("\\s+", " "))
        .toList();
  }

  public String text(String selector) {
    return String.join(" | ", texts(selector));
  }

  public WebElement element(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  public boolean scrollsSideways() {
    return (boolean) evaluate("document.documentElement.scrollWidth > innerWidth");
  }

  private void settle() {
    driver.executeAsyncScript(AWAIT_VIEW);
  }

  private static File find(String... names) {
    Optional<File> program =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    Assumptions.assumeTrue(
        program.isPresent() || "true".equals(System.getenv("CI")),
        names[0] + " is not on the PATH. Install it: apt install chromium chromium-driver");
    return program.orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH"));
  }
}
