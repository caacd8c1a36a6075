package org.redzed.spark.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.SampleRun;

/** Uses the page as a reader does, in Chromium. */
class PageTest {
  @AutoClose private static Browser browser;

  private Path page;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @BeforeEach
  void placePage(@TempDir Path folder) {
    page = folder.resolve("page.html");
  }

  @AfterEach
  void thePageIsQuietAndOffline() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
  }

  @Test
  void searchSelectAndFollowTheTimeline() {
    Cli.run("report", SampleRun.folder(), "--to", page).succeeded();
    browser.open(page);
    assertThat(browser.find("#counts").getText())
        .isEqualTo("3 datasets, 15 diagrams: 14 ok, 1 invalid");
    assertThat(browser.find("#settings").getText()).contains("window\n40");
    assertThat(browser.texts("#datasets li").get(0)).startsWith("short\ninvalid: ");

    assertThat(browser.find("#dataset").getText()).isEqualTo(SampleRun.MARKUP);
    assertThat(browser.find("#facts").getText()).contains("site <i>south");
    assertThat(browser.texts("b, i")).isEmpty();

    browser.find("#search").sendKeys("NORTH");
    assertThat(browser.texts("#datasets li")).singleElement().asString().startsWith("wave\n");
    browser.find("#datasets button").click();
    assertThat(browser.find("#dataset").getText()).isEqualTo("wave");

    assertThat(browser.hover("#timeline", 1, 7)).startsWith("window 7 (rows 280 to 319)\nH0: ");
    browser.click();
    assertThat(browser.find("#facts").getText()).startsWith("window 7 ");
    browser.find("#next").click();
    assertThat(browser.find("#facts").getText()).startsWith("window 8 ");

    browser.find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), "invalid");
    browser.find("#datasets button").click();
    assertThat(browser.find("#message").getText()).startsWith("invalid: short");
    assertThat(browser.find("#plots").isDisplayed()).isFalse();
  }

  @Test
  void aLocalPlotShowsTheBarsAndTheLoop() throws IOException {
    plotRectangle("--cycles");
    assertThat(browser.hover("#diagram", 1, 0)).isEqualTo("H1\nbirth 4\ndeath 5\nlifetime 1");
    assertThat(browser.hover("#barcode", 0, 0)).isEqualTo("H0\nbirth 0\nopen: it never dies");
    assertThat(browser.hover("#betti", 0, 2)).isEqualTo("at 3\nH0: 2\nH1: 0");
    assertThat(browser.find("#loops").isDisplayed()).isTrue();
    assertThat(browser.data("#loops", 1)).contains("[[0,0],[3,0]]", "[[3,4],[0,4]]");

    browser.find("#dimensions input").click();
    assertThat(browser.data("#diagram", 0)).isEqualTo("[[4,5]]");
  }

  @Test
  void anImageShowsWhereItsBarsAreBornAndDie() throws IOException {
    Path grid = Files.writeString(page.resolveSibling("ring.txt"), "1 2 3 3\n8 9 4 4\n7 6 5 5\n");
    Cli.run("diagram", grid, "--kind", "image", "--simplices", "--cycles", "--plot", page)
        .succeeded();
    browser.open(page);
    assertThat(browser.find("#facts").getText()).contains("12 pixels");
    assertThat(browser.labels("#diagram")).contains("birth (pixel value)", "death (pixel value)");
    assertThat(browser.hover("#image", 1, 0))
        .isEqualTo("H1\nbirth 8\ndeath 9\nlifetime 1\nbirth at pixel [1, 0]");
    assertThat(browser.data("#image", 1)).isEqualTo("[[0,1],[1,1]]");
    assertThat(browser.data("#image", 2)).contains("[[0.5,0.5],[1.5,0.5]]");
  }

  @Test
  void windowsByTimeLieAtTheirDatesAndMarkTheirSignal() throws IOException {
    StringBuilder rows = new StringBuilder("time,level\n");
    for (int day : new int[] {1, 2, 3, 9}) {
      for (int hour = 0; hour < 24; hour++) {
        int level = hour == 5 ? 20 : hour == 15 ? day : 0;
        rows.append(LocalDate.of(2024, 3, day).atTime(hour, 0) + ":00Z," + level + "\n");
      }
    }
    Path series = Files.writeString(page.resolveSibling("series.csv"), rows);
    String options = "--order time --window 1d --filtration superlevel --simplices";
    Cli.run("diagram", series, "--plot", page, List.of(options.split(" "))).succeeded();
    browser.open(page);
    // Nothing was read on the days between the third window and the last.
    assertThat(browser.labels("#timeline"))
        .contains("start of the window (time, UTC)", "2024-03-05");
    assertThat(browser.data("#timeline", 0)).contains(",3],[1709424000000,null],[1709942400000,9]");
    assertThat(browser.hover("#timeline", 0, 2))
        .isEqualTo("window 19785 (2024-03-03 00:00 to 2024-03-04 00:00 UTC)\nH0: 3");
    browser.click();
    assertThat(browser.find("#facts").getText()).startsWith("window 19785 ").contains("24 samples");
    assertThat(browser.labels("#barcode")).contains("negated value");
    assertThat(browser.data("#image", 1)).startsWith("[[5,20],[15,3],");
  }

  @Test
  void tilesAreCountedOnTheTimeline() throws IOException {
    Path grid = Files.writeString(page.resolveSibling("tiles.txt"), "5 2 3 3\n8 9 4 4\n");
    Cli.run("diagram", grid, "--tile", 2, "--plot", page).succeeded();
    browser.open(page);
    assertThat(browser.labels("#timeline")).contains("tile", "0", "1");
    browser.find("#next").click();
    assertThat(browser.find("#facts").getText()).startsWith("tile 1 (from pixel 2) · 4 pixels");
  }

  @Test
  void aBarThatOutlivesTheThresholdSaysSo() throws IOException {
    plotRectangle("--threshold=4.5");
    assertThat(browser.hover("#diagram", 1, 0)).endsWith("still open at the threshold");
    assertThat(browser.find("#loops").isDisplayed()).isFalse();
  }

  @Test
  void aPageWithNoDiagramsSaysSo() {
    Cli.run("report", SampleRun.folder(), "--to", page, "--where", "false").succeeded();
    browser.open(page);
    assertThat(browser.find("#counts").getText()).isEqualTo("No diagrams");
  }

  private void plotRectangle(String option) throws IOException {
    Path points = Files.writeString(page.resolveSibling("rectangle.csv"), "0,0\n3,0\n3,4\n0,4\n");
    Cli.run("diagram", points, "--plot", page, option).succeeded();
    browser.open(page);
  }
}
