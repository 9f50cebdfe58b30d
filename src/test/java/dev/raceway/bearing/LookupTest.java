package dev.raceway.bearing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.lookup.Lookup;
import dev.raceway.bearing.traits.Cage;
import dev.raceway.bearing.traits.Traits;
import dev.raceway.input.catalog.Catalogs;
import dev.raceway.input.catalog.Lookups;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookupTest {
  private static final Catalog CATALOG = Catalogs.builtin();
  private static final Lookup LOOKUP = Lookups.of(CATALOG);

  @ParameterizedTest
  @CsvSource({
    "7207ac, GB, 7207 AC",
    "6208 2rz, GB, 6208-2RZ",
    "NACHI 7010 C, NACHI, 7010 C",
    "7010 C, GB, 7010 C",
    "sik608, SIK, 608",
    "7208 AC/DB, GB, 7208 AC/DB",
    "K 20×24×10, GB, K 20x24x10",
    "k20 * 24 * 10, GB, K 20x24x10",
    "６２０８, GB, 6208",
    "22316CCK/W33+H2316, GB, 22316 CCK/W33 + H 2316",
    "32208, GB, 32208",
    "2208, GB, 2208"
  })
  void takesAnySpellingOfAnEntryWithoutRemark(String name, String maker, String designation) {
    Bearing entry = CATALOG.named(maker, designation).orElseThrow();
    assertThat(LOOKUP.find(name)).contains(new Lookup.Match(entry, null, null));
  }

  @ParameterizedTest
  @CsvSource({
    "22210 E, GB, 22210 TN1/W33,",
    "22210 CA/W33, GB, 22210 C/W33,",
    "22210/C3, GB, 22210,",
    "2206 ETN9, GB, 2206 TN1,",
    "5205, GB, 3205,",
    "NU 208 ECP/C3, GB, NU 208 E,",
    "6208/C3, GB, 6208,",
    "6208-2RZ/P63, GB, 6208-2RZ,",
    "6232Z, GB, 623-2Z,",
    "6208ZZC3, GB, 6208-2Z,",
    "6208-2RS, GB, 6208-2LS,",
    "62082RS1, GB, 6208-2LS,",
    "6208 DDU, GB, 6208-2LS,",
    "6208LLU, GB, 6208-2LS,",
    "6208 LLB, GB, 6208-2RZ,",
    "6208 NR, GB, 6208 N,",
    "6808ZZ, GB, 61808-2Z,",
    "608-2RS, SIK, 608 DD,",
    "SKF 6208, GB, 6208,",
    "NACHI 6208, GB, 6208,",
    "30208/DB, GB, 30208, DB",
    "7208 AC/DB/P5, GB, 7208 AC/DB,",
    "7208CDB, GB, 7208 C/DB,",
    "7208 C/TBT, GB, 7208 C, FFB",
    "NACHI 7010 C/DB, NACHI, 7010 C, DB",
    "7208 BECBP, GB, 7208 B,",
    "22208 CC, GB, 22208 CC/W33,",
    "GE 20 ES, GB, GE 20,",
    "UCF 208, GB, UCFU 208,",
    "NJ 204 + HJ 204, GB, NH 204,",
    "208, GB, 6208,",
    "3G208, GB, 6208,",
    "180208, GB, 6208-2LS,",
    "7508, GB, 32208,",
    "46208, GB, 7208 AC,",
    "3182110, GB, NN 3010 K/W33,",
    "1000093, GB, 619/3,",
    "MRC 205S, GB, 6205,",
    "HR30308DJ, GB, 31308,",
    "L-730ZZ, SIK, 683 A ZZ,"
  })
  void saysWhatItTookForAnyOtherName(
      String name, String maker, String designation, @Nullable SetKind set) {
    Lookup.Match match = LOOKUP.find(name).orElseThrow();
    assertThat(match.bearing())
        .usingRecursiveComparison()
        .ignoringFields("traits")
        .isEqualTo(CATALOG.named(maker, designation).orElseThrow());
    assertThat(match.set()).isEqualTo(set);
    assertThat(match.note()).contains(name, maker + " " + designation, "the catalogue's");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7208", // no contact angle; also the old code of 30208
        "7208E",
        "6224E", // GMN's number for 7224 AC
        "6208 K",
        "6203-2RS-5/8", // a special bore
        "6205 6206",
        "6208/HQ", // plastic
        "NU 208 V",
        "6205 25x62x17",
        "TAPERED ROLLER BEARING 7208 B",
        "6208/DB",
        "6208-2Z-2RS",
        "7208 C/TT",
        "UK 208", // listed only on its sleeve, with another bore
        "RNU 208 EX",
        "R 6 A",
        "7205-P",
        "SKF 208",
        "NACHI",
        ""
      })
  void neverOffersABearingThatMayDiffer(String name) {
    assertThat(LOOKUP.find(name)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "6210/C2, C2,,",
    "6205 ZZ C3, C3,,",
    "6208-2RS1/P63, C3, P6,",
    "6208 JP5,, P5, STEEL",
    "1206 ETN9,,, POLYAMIDE",
    "NU 208 ECP/C4, C4,, POLYAMIDE",
    "NU 208 ECML,,, BRASS",
    "22210 E,,,", // rated as the entry with the suffix TN1, but not given its cage
    "7208 AC/DB/P4,, P4,"
  })
  void keepsWhatTheSuffixesName(
      String name, @Nullable String clearance, @Nullable String grade, @Nullable Cage cage) {
    assertThat(LOOKUP.find(name).orElseThrow().bearing().traits())
        .extracting(Traits::namedAs, Traits::clearance, Traits::toleranceClass, Traits::cage)
        .containsExactly(name, clearance, grade, cage);
  }

  @ParameterizedTest
  @CsvSource({"3G210, 6210/C3", "E203, 6203/P6", "3D208, 6208/P53"})
  void keepsTheClassesOfAnOldCode(String old, String modern) {
    assertThat(LOOKUP.find(old).orElseThrow().bearing().traits().namedAs()).isEqualTo(modern);
  }

  @Test
  void ratesAPlainBearingAsItsPlainSibling() {
    // Bearing Handbook, table 3.1-14: NF 205.
    assertThat(LOOKUP.find("NU 205/C3").orElseThrow().bearing())
        .extracting(Bearing::design, Bearing::dynamicRatingN, Bearing::staticRatingN)
        .containsExactly("NU", 14_200.0, 12_800.0);
  }

  @ParameterizedTest
  @CsvSource({"NU 2208, NU 2208 E", "NJ 2307, NJ 2307 E", "21310, 21310 CC"})
  void estimatesLowerRatingsWhereOnlyAStrongerDesignIsListed(String name, String listed) {
    Lookup.Match match = LOOKUP.find(name).orElseThrow();
    assertThat(match.bearing().dynamicRatingN())
        .isLessThan(0.85 * CATALOG.named(listed).get(0).dynamicRatingN());
    assertThat(match.bearing().estimated()).contains("dynamic_rating_n", "static_rating_n");
    assertThat(match.note()).contains("the stronger " + listed, "estimated");
  }

  @Test
  void saysWhoseRatingsTheyAreNot() {
    assertThat(LOOKUP.find("SKF 6208-2RS1").orElseThrow().note()).endsWith("not SKF's");
  }

  @Test
  void findsEveryEntryByItsDesignationWithoutTheEquivalents() {
    Lookup lookup =
        new Lookup(
            CATALOG,
            () -> {
              throw new AssertionError("the equivalents were loaded");
            });
    for (Bearing entry : CATALOG.entries()) {
      Lookup.Match match = lookup.find(entry.designation()).orElseThrow();
      assertThat(match.bearing().boreMm()).as(entry.designation()).isEqualTo(entry.boreMm());
      assertThat(match.note() != null).isEqualTo(entry.designation().matches("R 14(?: ZZ)?"));
    }
    assertThat(lookup.find("6208-2RS/C3")).isPresent();
  }

  @Test
  void knowsTheMakersOfTheUsersOwnCatalogue() {
    Bearing standard = CATALOG.named("6208").get(0);
    Bearing own = BearingBuilder.from(standard).maker("Acme Works").build();
    Lookup lookup = Lookups.of(new Catalog(List.of(standard, own)));
    assertThat(lookup.find("acme works 6208/C3").orElseThrow().bearing().maker())
        .isEqualTo("Acme Works");
  }

  @Test
  void suggestsTheSameSizeBeforeMisspellings() {
    assertThat(LOOKUP.nearest("7208")).contains("7208 C", "7208 B", "7208 AC").hasSize(5);
    assertThat(LOOKUP.nearest("UN 208 E")).contains("NU 208 E");
    assertThat(LOOKUP.nearest("gearbox")).isEmpty();
  }
}
