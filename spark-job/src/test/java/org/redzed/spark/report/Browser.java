package org.redzed.spark.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.redzed.testing.Prerequisites;

/** Headless Chromium, with a record of its console and its requests. */
final class Browser implements AutoCloseable {
  private static final Pattern REQUEST =
      Pattern.compile("\"Network.requestWillBeSent\".*\"request\":\\{.*?\"url\":\"([^\"]*)\"");

  // It warns that it lacks a DevTools client for this Chromium, which these tests do not use.
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  Browser() {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Prerequisites.tool("chromium").toFile())
            .addArguments(
                "--headless",
                "--window-size=1400,1000",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Prerequisites.tool("chromedriver").toFile())
                .build(),
            options);
  }

  /** Opens a page, and forgets what earlier ones logged. */
  void open(Path page) {
    driver.get("about:blank");
    console();
    requests();
    driver.get(page.toUri().toString());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** The values of a chart's series, as the chart library holds them. */
  String data(String chart, int series) {
    return (String)
        driver.executeScript(
            "const {data} = echarts.getInstanceByDom(arguments[0]).getOption().series[arguments[1]];"
                + "return JSON.stringify(data.map((item) => item?.value ?? item));",
            find(chart),
            series);
  }

  /** The texts that a chart shows: its axes' names and labels. */
  List<String> labels(String chart) {
    List<?> texts =
        (List<?>)
            driver.executeScript(
                "return echarts.getInstanceByDom(arguments[0]).getZr().storage.getDisplayList(true)"
                    + ".map((shape) => shape.style.text?.trim()).filter(Boolean);",
                find(chart));
    return texts.stream().map(String::valueOf).toList();
  }

  /** Moves the mouse to an item of a chart's series, and returns the tooltip's text. */
  String hover(String chart, int series, int item) {
    List<?> place =
        (List<?>)
            driver.executeScript(
                """
                const [container, seriesIndex, index] = arguments;
                container.scrollIntoView({block: 'center'});
                const chart = echarts.getInstanceByDom(container);
                const item = chart.getOption().series[seriesIndex].data[index];
                const value = typeof item === 'number' ? [index, item] : item.value ?? item;
                const middle = value.length === 3 ? [(value[0] + value[1]) / 2, value[2]] : value;
                const [x, y] = chart.convertToPixel({seriesIndex}, middle);
                const {left, top} = container.getBoundingClientRect();
                return [Math.round(left + x), Math.round(top + y)];
                """,
                find(chart),
                series,
                item);
    new Actions(driver)
        .moveToLocation(((Number) place.get(0)).intValue(), ((Number) place.get(1)).intValue())
        .perform();
    // The tooltip fills in on a timer; the script's timeout ends the wait if it never does.
    return (String)
        driver.executeAsyncScript(
            """
            const [container, done] = arguments;
            const poll = () => {
              const text = container.querySelector('.tooltip')?.innerText;
              text ? done(text) : setTimeout(poll, 20);
            };
            poll();
            """,
            find(chart));
  }

  void click() {
    new Actions(driver).click().perform();
  }

  /** What the console got since the last call. */
  List<String> console() {
    return log("browser");
  }

  /** The addresses that were asked for since the last call. A data: address is in the page. */
  List<String> requests() {
    return log("performance").stream()
        .flatMap(event -> REQUEST.matcher(event).results())
        .map(match -> match.group(1))
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  private List<String> log(String kind) {
    return driver.manage().logs().get(kind).getAll().stream().map(LogEntry::getMessage).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
