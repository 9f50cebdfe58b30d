package dev.raceway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.Numbers;
import dev.raceway.result.BearingResult;
import dev.raceway.result.ShaftRecommendation;
import dev.raceway.result.SupportResult;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever {@code select} prints to order, {@code check} accepts and rates alike. */
class OrderRoundTripTest {
  private static final List<String> BORES =
      List.of("3", "5", "8", "0.25 in", "0.625 in", "1 in", "20", "30", "50", "55", "100");
  private static final List<String> CONDITIONS =
      List.of(
          "shock: none",
          "environment: corrosive",
          "environment: dusty",
          "temperature: 135",
          "temperature: 170",
          "environment: wet",
          "shock: heavy");
  private static final List<String> REQUIREMENTS =
      List.of("", "", "precision: P6", "precision: P5", "precision: P4", "low_noise: true");

  private static final List<String> TYPES =
      List.of(
          "",
          "",
          "",
          "",
          "angular_contact_ball",
          "spherical_roller",
          "tapered_roller",
          "insert_ball",
          "self_aligning_ball");

  static IntStream seeds() {
    return IntStream.range(0, Seeds.count(24, 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void checkRatesWhatSelectOrders(int seed) {
    Random random = new Random(7919L * seed);
    String bore = pick(BORES, random);
    double mm = Double.parseDouble(bore.replace(" in", "")) * (bore.endsWith("in") ? 25.4 : 1);
    long load = Math.round(mm * mm * (0.3 + random.nextDouble()));
    String shaft =
        """
        speed: %d rpm
        supports:
          A: {bore: %s, radial_load: %d N%%s}
          B: {bore: %s, radial_load: %d N%%s}
        conditions: {lubrication: %s, %s}
        requirements: {%s}
        """
            .formatted(
                300 + random.nextInt(2500),
                bore,
                load,
                bore,
                load,
                pick(List.of("grease", "grease", "oil_bath"), random),
                pick(CONDITIONS, random),
                pick(REQUIREMENTS, random));
    String type = pick(TYPES, random);
    String types = type.isEmpty() ? "" : ", types: [" + type + "]";
    for (ShaftRecommendation chosen :
        Scenarios.designs(Scenarios.select(shaft.formatted(types, types)))) {
      String named =
          shaft.formatted(keys(chosen.supports().get(0)), keys(chosen.supports().get(1)));
      List<BearingResult> checked = Scenarios.first(Scenarios.check(named)).bearings();
      assertThat(ratings(checked)).as(named).isEqualTo(ratings(chosen.bearings()));
    }
  }

  private static List<String> ratings(List<BearingResult> bearings) {
    return bearings.stream()
        .map(
            each ->
                Numbers.fill(
                    "{} {}: C {}, C0 {}, {} h, {} rpm, {} {}",
                    each.bearing().maker(),
                    each.bearing().designation(),
                    each.bearing().dynamicRatingN(),
                    each.bearing().staticRatingN(),
                    each.lifeH(),
                    each.allowedSpeedRpm(),
                    String.valueOf(each.advice().clearance())
                        .replace("NA", ""), // C1NA is group C1.
                    each.advice().toleranceClass()))
        .toList();
  }

  private static String keys(SupportResult support) {
    StringBuilder keys = new StringBuilder(", role: " + support.role().id());
    String key = "bearing";
    for (BearingResult bearing : support.bearings()) {
      keys.append(", %s: \"%s\"".formatted(key, bearing.advice().orderDesignation()));
      key = "thrust_bearing";
    }
    return keys.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
