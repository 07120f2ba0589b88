package org.termweave.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.termweave.language.Language;
import org.termweave.review.edit.Action;

/** The pages, in a real browser. */
class PagesTest extends PageCase {
  @Test
  void keysDecideUndoAndRedoWithoutWaitingForTheDisk() {
    press("a", "turbine");
    press("r", "wind");
    press("l", "rotor");
    press("a", "generator");
    browser.press("auu");
    browser.saved("Undid: Accepted “rotor”");
    browser.shows("h1", "rotor");
    browser.press("y");
    browser.saved("Redid: Accepted “rotor”");
    assertThat(sample.list(Map.of("status", "accepted"))).containsExactly("wind turbine", "rotor");
    assertThat(sample.list(Map.of("status", "rejected"))).containsExactly("turbine");
    assertThat(sample.list(Map.of("status", "left"))).containsExactly("wind");
    browser.shows("#done", "3 of 15 done");
  }

  @Test
  void anEntryIsBuiltByKeyboardAlone() {
    browser.press("d", "A machine that draws power from air.", Keys.ENTER);
    browser.saved("Set the definition of “wind turbine”");
    choose("m", "aerogenerator", "aerogenerator");
    choose("b", "", "turbine");
    browser.press("t", "eolienne");
    browser.mentions(".side + .side", "Une éolienne a un rotor");
    browser.mentions(".side", "A wind turbine has a rotor");
    browser.press(Keys.ENTER);
    browser.lacks("dialog");
    browser.press("e", "wind power turbine", Keys.ENTER);
    browser.shows("h1", "wind power turbine");

    assertThat(sample.labels("éolienne"))
        .containsExactly(
            "en:wind power turbine:PREFERRED",
            "en:aerogenerator:ADMITTED",
            "fr:éolienne:PREFERRED");
    assertThat(sample.concept("éolienne").definitions()).containsKey(Language.of("en"));
    assertThat(sample.concept("éolienne").broader())
        .containsExactly(sample.concept("turbine").id());
  }

  private void choose(String key, String search, String label) {
    browser.press(key + search);
    browser.shows("[aria-selected=true] .label", label);
    browser.press(Keys.ENTER);
    browser.lacks("dialog");
    browser.mentions(".record", label);
  }

  @Test
  void aSeriesIsRejectedInBulkAndTheDrawingLeadsOn() {
    browser.click(".network a");
    browser.shows("h1", "turbine");
    browser.click(".asHead header button:last-child");
    browser.mentions("dialog", "Reject 3 undecided terms from To do (head “turbine”)?");
    browser.press(Keys.ENTER);
    browser.saved("Rejected 3 terms from To do (head “turbine”)");
    browser.until("three struck lines", () -> browser.count("#rows .line.rejected") == 3);
    browser.driver.navigate().back();
    browser.shows("h1", "wind turbine");
    browser.shows(".status", "Rejected");
  }

  @Test
  void markupInTextsAndLabelsStaysText() {
    browser.click(".kwic li:nth-child(2) a");
    browser.mentions("article", "<b>Bold</b> claims");
    browser.shows("article .here", "wind turbine");
    assertThat(browser.count("article b")).isZero();
    browser.press(Keys.ESCAPE);
    browser.lacks("dialog");
    browser.press("+", "<img src=x>", Keys.ENTER);
    browser.shows("h1", "<img src=x>");
    assertThat(browser.count("main img")).isZero();
  }

  @Test
  void aTextTypedInTwoTabsIsNotSilentlyOverwritten() {
    String first = browser.driver.getWindowHandle();
    browser.press("n", "Mine.");
    // The other tab saves while this one is still typing.
    sample.apply(new Action.Describe(sample.id("wind turbine"), "note", "Theirs."));
    browser.press(Keys.ENTER);
    browser.shows("dialog blockquote", "Theirs.");
    browser.press(Keys.ENTER);
    browser.until(
        "their note", () -> "Theirs.".equals(browser.find("#note").getDomProperty("value")));
    assertThat(sample.page("wind turbine").decision().note()).isEqualTo("Theirs.");

    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.open(server.url() + "?language=en");
    browser.press("r");
    browser.saved("Rejected “wind turbine”");
    browser.driver.close();
    browser.driver.switchTo().window(first);
    browser.shows(".status", "Rejected");
  }

  @Test
  void aTextOutlivesTheServer() {
    browser.press("d", "Typed in the dark.");
    down(
        () -> {
          browser.press(Keys.ENTER);
          browser.mentions("#offline", "Nothing is being saved");
        });
    browser.saved("Set the definition of “wind turbine”");
    assertThat(sample.page("wind turbine").decision().definition()).isEqualTo("Typed in the dark.");
  }

  @Test
  void aReadThatFailsWithTheServerDownIsNoScriptError() {
    down(
        () -> {
          browser.press("i");
          browser.mentions("#offline", "Nothing is being saved");
        });
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void everyControlHasANameAndAnEmptyListSaysWhatToDo() {
    browser.press("f");
    assertThat(browser.driver.findElements(By.cssSelector("button, input, select, textarea, a")))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            control ->
                assertThat(control.getAccessibleName())
                    .as(() -> control.getDomProperty("outerHTML"))
                    .isNotBlank());
    browser.press("/", "zzz");
    browser.mentions("#list-end", "add a term that extraction missed");

    browser.click("#list-end button");
    browser.find("dialog input:focus");
    browser.press(Keys.ENTER);
    browser.shows("h1", "zzz");
  }

  @Test
  void aTextBegunBeforeItsPageHasComeDecidesNothing() {
    stalled(() -> browser.press("jjjj", "d", "are all"));
    browser.find("#definition:focus");
    browser.press("Fresh.", Keys.ENTER);
    browser.saved("Set the definition of “generator”");
    assertThat(sample.revision()).isEqualTo(1);
  }
}
