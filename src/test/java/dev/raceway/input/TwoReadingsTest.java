package dev.raceway.input;

import static dev.raceway.input.Inputs.READER;
import static dev.raceway.input.Inputs.faults;
import static dev.raceway.input.Inputs.shaft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.raceway.scenario.DutyStep;
import dev.raceway.scenario.ShaftScenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, rows and names that may mean two things. */
class TwoReadingsTest {
  @TempDir Path folder;

  private List<ScenarioDocument> sheet(String text) throws IOException {
    return TablesTest.rows(folder, text.replace('/', '\n').replace('~', '\t'));
  }

  private ShaftScenario spectrum(String text) throws IOException {
    return shaft(TablesTest.withSpectrum(READER, folder, text.replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed;bearing;Fr [kN]/700;6310;2.375       | 700  | 2375  | is read as 2.375 kN
          speed;bearing;Fr [kN]/700;6230;1.375       | 700  | 1375  | is read as 1.375 kN
          speed;bore;Fr [N]/700;50;4.250             | 700  | 4250  | is read as 4250 N
          speed;bore;Fr [N]/72,5;50;4.250            | 72.5 | 4250  | is read as 4250 N
          speed~bore~Fr/2.935~30~800                 | 2935 | 800   | is read as 2935,
          speed~bore~Fr/72.500~50~800                | 72.5 | 800   | is read as 72.500,
          speed,bore,Fr/"1,470",50,800               | 1470 | 800   | is read as 1470,
          speed;bore;Fr/1.470;50;32.000              | 1470 | 32000 | is read as 32000,
          speed,bore,Fr/2.935,30,800                 | 2.935| 800   | if the point marks thousands
          """)
  void takesTheOnlyPlausibleReadingAndSaysSo(String text, double rpm, double load, String warning)
      throws IOException {
    ShaftScenario shaft = shaft(sheet(text).get(0));

    assertThat(shaft.duty().get(0).speedRpm()).isEqualTo(rpm);
    assertThat(shaft.duty().get(0).radialLoadsN()).containsExactly(load);
    assertThat(shaft.warnings()).anyMatch(each -> each.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed~bore~Fr/1.250~200~90000       | both readings are plausible
          speed;bore;Fr [kN]/700;10;250.000   | neither reading is plausible
          """)
  void refusesWhereNoReadingStandsOut(String text, String cause) throws IOException {
    assertThat(faults(sheet(text).get(0))).singleElement().asString().contains(":2: ", cause);
  }

  @Test
  void aSpectrumSaysOnceHowItReadsAColumn() throws IOException {
    ShaftScenario shaft = spectrum("duration;speed/1;1.480/5;2.960/2;740");

    assertThat(shaft.duty()).map(DutyStep::speedRpm).containsExactly(1480.0, 2960.0, 740.0);
    assertThat(shaft.warnings()).singleElement().asString().contains("steps.csv:2: speed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,duration,speed,load_scale/a,5,900,3/b,40,700,1/,45,,                | 5 40    | passed over
          name,duration,speed,load_scale/a,5,900,3/b,40,700,1/Yhteensä,45,,        | 5 40    | passed over
          name,duration,speed,load_scale/a,5,900,3/b,40,900,1/Razem,45,1800,4      | 5 40    | passed over
          name,duration,speed,load_scale/a,5,900,3/b,40,900,1/Razem,45,900,        | 5 40    | passed over
          name,duration,speed,load_scale/a,5,900,3/b,40,900,1/cycle,45,900,1.22    | 5 40    | passed over
          name,duration,speed,load_scale/a,5,900,3/b,40,700,1/合計,45,1600,4       | 5 40    | passed over
          name,duration,speed,load_scale/a,5,900,3/b,40,700,1/,45,800,1.5          | 5 40    | passed over
          name,duration,speed,load_scale/,45,,/a,5,900,3/b,40,700,1                | 5 40    | passed over
          name,duration,speed/a,30 s,900/b,2 min,700/Toplam,2.5 min,-              | 30 120  | passed over
          name,duration,speed/a,0.333,900/b,0.333,700/c,0.333,500/,1.00,           | 1 1 1   | passed over
          duration,speed/5,900/40,700/45,                                          | 5 40    | passed over
          duration,speed/5,900/40,700/45,Totaal                                    | 5 40    | passed over
          name,share,speed/a,30,900/b,70,700/Celkem,100,760                        | 30 70   | passed over
          name,duration,speed/a,1,9/b,2,8/I,3,/c,4,7/d,5,6/II,9,/all,12,           | 1 2 4 5 | passed over
          name,duration,speed,load_scale/a,1,500,1/b,2,1000,2/c,3,1500,3           | 1 2 3   | counted as a step
          name,duration,speed/a,30,900/b,20,700/rated,50,                          | 3 2 5   | counted as a step
          name,duration,speed/rated,45,/a,5,900/b,40,700                           | 45 5 40 | counted as a step
          name,duration,speed,load_scale/a,5,900,3/b,40,700,1/c,45,300,1           | 5 40 45 | ''
          name,duration,speed/a,20,900/rated,20,                                   | 1 1     | ''
          name,share,speed/a,30,900/b,20,700/,50,                                  | 3 2 5   | ''
          """)
  void knowsASumByItsFigures(String text, String times, String warning) throws IOException {
    List<Double> expected = Stream.of(times.split(" ", -1)).map(Double::valueOf).toList();
    double whole = expected.stream().mapToDouble(Double::doubleValue).sum();

    ShaftScenario shaft = spectrum(text);

    assertThat(shaft.duty())
        .zipSatisfy(
            expected,
            (step, time) ->
                assertThat(step.share()).isCloseTo(time / whole, withinPercentage(1e-6)));
    assertThat(shaft.warnings()).allMatch(each -> each.contains(warning));
    assertThat(shaft.warnings().isEmpty()).isEqualTo(warning.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bearing: R14                            | 22.225 | not as R 1-4 with 1.984 mm
          bearing: R14ZZ, bore: 1.984             | 1.984  | taken as R 1-4 ZZ
          bearing: R 14, bore: {min: 1, max: 3}   | 1.984  | taken as R 1-4
          bearing: R14, bore: 7/8 in              | 22.225 | ''
          bearing: R1-4                           | 1.984  | ''
          bearing: 6210.0                         | 50     | taken as GB 6210
          bearing: "22,212"                       | 60     | taken as GB 22212
          """)
  void saysWhichBearingADoubtfulNameIsTakenAs(String keys, double bore, String warning) {
    ShaftScenario shaft = shaft("speed: 900\nsupports: {A: {radial_load: 50, " + keys + "}}");

    assertThat(shaft.supports()).map(support -> support.bearing().boreMm()).containsExactly(bore);
    assertThat(shaft.warnings()).allMatch(each -> each.contains(warning));
    assertThat(shaft.warnings().isEmpty()).isEqualTo(warning.isEmpty());
  }

  @Test
  void aWrittenDashIsNeverTakenAway() {
    assertThat(faults("speed: 900\nsupports: {A: {radial_load: 9, bearing: R1-4, bore: 7/8 in}}"))
        .anyMatch(fault -> fault.contains("does not fit the seat"));
  }

  @Test
  void theSumsUnderASheetAreNoShaft() throws IOException {
    String shafts = "name,speed,bore,Fr/P1,700,40,1000/P2,900,50,2500/";

    assertThat(sheet(shafts + "Gesamt,,,3500"))
        .map(ScenarioDocument::name)
        .containsExactly("P1", "P2");
    assertThat(sheet(shafts + "P3,,,3600")).hasSize(3);
    assertThat(shaft(sheet(shafts + ",1600,90,3500").get(2)).warnings())
        .anyMatch(each -> each.contains("sum of those above"));
  }
}
