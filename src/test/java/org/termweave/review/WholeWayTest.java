package org.termweave.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** From a corpus to a thesaurus to an index, with the real commands and a real browser. */
class WholeWayTest {
  @TempDir Path folder;

  @Test
  void corpusToThesaurusToIndex() throws IOException, InterruptedException {
    Path project = folder.resolve("wind.termweave");
    Path download = folder.resolve("wind.tbx");
    try (Browser browser = new Browser(folder)) {
      String url;
      try (Termweave review =
          new Termweave(
              folder, "review", "--project", project, "--port", 0, "test-data/review/corpus")) {
        url = review.url();
        browser.open(url);
        decide(browser);
      }

      browser.mentions("#offline", "Nothing is being saved");
      browser.press("r");
      browser.mentions("#toast", "Not saved");

      try (Termweave review =
          new Termweave(
              folder, "review", "--project", project, "--port", URI.create(url).getPort())) {
        assertThat(review.url()).isEqualTo(url);
        browser.find("#offline[hidden]");
        browser.open(url + "?status=accepted");
        browser.shows("[data-status=accepted] b", "2");
        browser.shows("[data-status=rejected] b", "1");
        browser.click("#export");
        browser.find("dialog");
        browser.press(Keys.ENTER);
        browser.until("the download", () -> download.toFile().length() > 0);
      }
      assertThat(browser.errors()).isEmpty();
    }

    Path export = folder.resolve("again.tbx");
    run("export", "--project", project, "--out", export);
    assertThat(export).hasSameBinaryContentAs(download);

    Path text =
        Files.writeString(
            folder.resolve("news.txt"),
            "The speed of the wind fell, so the wind turbines stopped and a technician saw the rotor.");
    assertThat(run("index", "--terms", export, text).lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).contains("\twind speed\tspeed of the wind\tpermutation\t"),
            row -> assertThat(row).contains("\twind turbine\twind turbines\texact\t"));
  }

  private static void decide(Browser browser) {
    browser.search("floating wind turbine");
    browser.click("#head");
    browser.shows("h1", "wind turbine");
    browser.mentions(".asHead", "offshore wind turbine");
    browser.press("a");
    browser.saved("Accepted “wind turbine”");

    browser.search("wind speed");
    browser.mentions(".kinds", "speed of the wind");
    browser.press("a");
    browser.saved("Accepted “wind speed”");
    browser.until("the next candidate", () -> !browser.text("h1").equals("wind speed"));

    browser.search("technician");
    browser.press("r");
    browser.saved("Rejected “technician”");

    browser.search("rotor");
    browser.press("a");
    browser.saved("Accepted “rotor”");
    browser.press("u");
    browser.saved("Undid: Accepted “rotor”");
    browser.shows("h1", "rotor");
  }

  private String run(Object... arguments) throws IOException, InterruptedException {
    try (Termweave command = new Termweave(folder, arguments)) {
      return command.output();
    }
  }
}
