package dev.raceway.input.catalog;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.Accessories;
import dev.raceway.bearing.Accessory;
import dev.raceway.bearing.Bearing;
import dev.raceway.bearing.BearingBuilder;
import dev.raceway.bearing.Catalog;
import dev.raceway.bearing.Figure;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.input.catalog.builtin.BuiltinEntries;
import dev.raceway.input.catalog.builtin.Correction;
import dev.raceway.input.catalog.checks.Plausibility;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.catalog.fields.PackedTable;
import dev.raceway.input.table.Encoding;
import dev.raceway.input.table.TableReader;
import dev.raceway.input.table.TableRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltinCatalogTest {
  private static final Path FOLDER = Path.of("catalog");
  private final Catalog catalog = Catalogs.builtin();

  private static List<Map<String, String>> table(String file) {
    try (TableReader reader = TableReader.open(FOLDER.resolve(file))) {
      List<String> header = requireNonNull(reader.next()).cells();
      List<Map<String, String>> rows = new ArrayList<>();
      for (TableRow row : reader.rest()) {
        assertThat(row.cells()).as("%s:%d", file, row.line()).hasSameSizeAs(header);
        Map<String, String> cells = new HashMap<>();
        IntStream.range(0, header.size()).forEach(i -> cells.put(header.get(i), row.cell(i)));
        rows.add(cells);
      }
      return rows;
    }
  }

  private static String cell(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  private static int count(Map<String, String> row, String column) {
    return Integer.parseInt(cell(row, column));
  }

  private static List<Map<String, String>> counts(String file) {
    return table("tables/" + file.replace('/', '-'));
  }

  private static List<Map<String, String>> allCounts() {
    return PackedTable.index().stream().flatMap(file -> counts(file).stream()).toList();
  }

  @Test
  void theIndexListsEveryFileWithGbFirst() throws IOException {
    List<String> onDisk = new ArrayList<>();
    for (String folder : List.of("", "accessories/")) {
      try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
        files
            .map(file -> folder + file.getFileName())
            .filter(name -> name.endsWith(".csv"))
            .forEach(onDisk::add);
      }
    }
    assertThat(PackedTable.index()).containsExactlyInAnyOrderElementsOf(onDisk);
    assertThat(PackedTable.bearingFiles())
        .isSortedAccordingTo(Comparator.comparing(file -> !file.startsWith("gb-")));
    assertThat(catalog.named("7208AC")).extracting(Bearing::maker).containsExactly("GB", "NACHI");
  }

  @Test
  void isPlausible() {
    assertThat(Plausibility.ofBuiltin()).isEmpty();
  }

  @Test
  void theFastReaderAgreesWithTheReaderOfUsersFiles() throws IOException {
    for (String file :
        List.of("gb-linear.csv", "gb-thrust-ball.csv", "nachi-angular-contact-thrust-ball.csv")) {
      CatalogFile read =
          CatalogFile.own(file, Files.readAllBytes(FOLDER.resolve(file)), Encoding.GUESSED);
      assertThat(read.entries())
          .map(BuiltinCatalogTest::withoutTraits)
          .isEqualTo(
              BuiltinEntries.read(file).stream().map(BuiltinCatalogTest::withoutTraits).toList());
    }
  }

  // Those of the built-in entries come from files of their own.
  private static Bearing withoutTraits(Bearing entry) {
    BearingBuilder copy = BearingBuilder.from(entry);
    Trait.STATED.forEach(trait -> copy.trait(trait, null));
    return copy.build();
  }

  @Test
  void holdsWhatTheHandbookPrints() {
    // Bearing Handbook, table 3.1-2
    assertThat(catalog.named("6208").get(0))
        .extracting(
            Bearing::boreMm,
            Bearing::outerDiameterMm,
            Bearing::widthMm,
            Bearing::dynamicRatingN,
            Bearing::staticRatingN)
        .containsExactly(40.0, 80.0, 18.0, 29_500.0, 18_000.0);
  }

  @ParameterizedTest
  @CsvSource({"GB, 5500", "NACHI, 250", "SIK, 200", "JB, 300"})
  void hasEnoughOfEachMaker(String maker, int least) {
    assertThat(catalog.entries().stream().filter(entry -> entry.maker().equals(maker)).count())
        .isGreaterThanOrEqualTo(least);
  }

  @Test
  void namesAreUniqueAndLinksLeadSomewhere() {
    assertThat(catalog.entries().stream().map(Fields::identity)).doesNotHaveDuplicates();
    assertThat(catalog.entries())
        .filteredOn(
            entry ->
                entry.variantOf() != null
                    && catalog.named(entry.maker(), entry.variantOf()).isEmpty())
        .extracting(Bearing::designation)
        .isEmpty();
  }

  @Test
  void holdsEveryProductTable() {
    List<String> wanted = new ArrayList<>();
    IntStream.rangeClosed(2, 47).forEach(n -> wanted.add("Bearing Handbook, table 3.1-" + n));
    IntStream.of(2, 3, 4, 5, 6, 12, 15, 27)
        .forEach(n -> wanted.add("Bearing Handbook, table 3.2-" + n));
    IntStream.rangeClosed(1, 8).forEach(n -> wanted.add("Bearing Handbook, table 3.3-" + n));
    IntStream.rangeClosed(4, 12).forEach(n -> wanted.add("Bearing Handbook, table 3.4-" + n));
    Stream.of("5", "6", "7", "8", "C.1", "C.2", "C.3")
        .forEach(n -> wanted.add("JB/T 10471-2004, table " + n));
    Stream.of("7900 7000 7200 BNH TAH TBH TAB TAF XRN XRG NN3000 NNU4900".split(" ", -1))
        .forEach(series -> wanted.add("NACHI precision catalogue, " + series + " series"));
    Stream.of(
            "metric",
            "inch",
            "metric flanged",
            "inch flanged",
            "wide inner ring",
            "flanged wide inner ring",
            "synchro",
            "thin section",
            "angular contact")
        .forEach(name -> wanted.add("SIK miniature catalogue, " + name + " table"));
    assertThat(allCounts())
        .extracting(row -> cell(row, "source"))
        .doesNotHaveDuplicates()
        .containsAll(wanted);
  }

  @Test
  void theLogAndTheCountsAgreeWithTheData() {
    for (String file : PackedTable.index()) {
      List<Map<String, String>> data = table(file);
      List<Correction> log = Correction.loggedFor(file);
      Map<String, Map<String, String>> byName =
          data.stream().collect(Collectors.toMap(row -> cell(row, "designation"), row -> row));
      for (Correction line : log) {
        assertThat(line.evidence()).as("%s", line).isNotBlank();
        if (!line.action().equals("left_out")) {
          Map<String, String> row = byName.getOrDefault(line.designation(), Map.of());
          assertThat(cell(row, "source")).as("%s", line).isEqualTo(line.source());
          assertThat(asNumber(cell(row, line.field())))
              .as("%s", line)
              .isEqualTo(asNumber(line.used()));
        }
      }
      counts(file).forEach(counts -> countsAgree(counts, data, log));
      assertThat(counts(file).stream().mapToInt(row -> count(row, "entries")).sum())
          .as(file)
          .isEqualTo(data.size());
    }
  }

  private static Object asNumber(String cell) {
    return cell.matches("\\d+(\\.\\d+)?") ? Double.valueOf(cell) : cell;
  }

  private static void countsAgree(
      Map<String, String> counts, List<Map<String, String>> data, List<Correction> log) {
    String source = cell(counts, "source");
    Map<Boolean, Set<String>> leftOut =
        log.stream()
            .filter(line -> line.source().equals(source))
            .collect(
                Collectors.partitioningBy(
                    line -> line.action().equals("left_out"),
                    Collectors.mapping(Correction::designation, Collectors.toSet())));
    int changed = leftOut.getOrDefault(false, Set.of()).size();
    assertThat(data)
        .as(source)
        .filteredOn(row -> cell(row, "source").equals(source))
        .hasSize(count(counts, "entries"));
    assertThat(leftOut.get(true)).as(source).hasSize(count(counts, "left_out"));
    assertThat(count(counts, "kept") + count(counts, "left_out"))
        .as(source)
        .isEqualTo(count(counts, "printed"));
    // Corrections are counted by printed row and logged by entry; a row gives up to six entries.
    int entriesPerRow = count(counts, "entries") == count(counts, "kept") ? 1 : 6;
    assertThat(changed)
        .as(source)
        .isBetween(count(counts, "corrected"), entriesPerRow * count(counts, "corrected"));
  }

  @Test
  void theDocsGiveTheCountsOfEachTable() throws IOException {
    String page = Files.readString(Path.of("docs/catalog-sources.md"));
    for (Map<String, String> row : allCounts()) {
      String source = cell(row, "source");
      String figures =
          Stream.of("printed", "kept", "corrected", "left_out", "entries")
              .map(column -> cell(row, column))
              .collect(Collectors.joining(" | "));
      String table = source.substring(source.indexOf(", ") + 2).replaceAll("^table | table$", "");
      assertThat(page.lines())
          .as(source)
          .anyMatch(
              line ->
                  line.startsWith("| " + table + " | ") && line.endsWith(" | " + figures + " |"));
    }
  }

  @Test
  void flatGuidesHaveNoDiametersAndStayOutOfTheSearch() {
    assertThat(catalog.flatGuides())
        .hasSize(13)
        .allMatch(guide -> Figure.BORE_MM.of(guide) == null);
    assertThat(catalog.entries())
        .allMatch(entry -> entry.boreMm() > 0 && entry.outerDiameterMm() > entry.boreMm());
  }

  @Test
  void accessoriesAreLinkedToTheirBearings() {
    Accessories accessories = catalog.accessories();
    // Bearing Handbook, tables 3.4-5 and 3.4-11: the housing's table names 22312 CK + H 2312.
    assertThat(accessories.fitting(catalog.named("22312 CCK/W33 + H 2312").get(0)))
        .extracting(Accessory::designation)
        .containsExactly("H 2312", "KM 12", "MB 12", "SN 612");
    assertThat(accessories.fitting(catalog.named("6205").get(0)))
        .extracting(Accessory::designation)
        .containsExactly("SN 205");
    assertThat(accessories.fitting(catalog.named("30205").get(0))).isEmpty();
    assertThat(accessories.forShaft(Accessory.Kind.LOCK_NUT, 40))
        .extracting(Accessory::designation)
        .contains("KM 08");
  }

  @Test
  void eachSleeveFitsItsUnit() {
    assertThat(catalog.entries())
        .filteredOn(
            unit ->
                catalog
                    .accessories()
                    .named(unit.sleeve())
                    .filter(
                        sleeve ->
                            !Objects.equals(sleeve.shaftDiameterMm(), unit.boreMm())
                                || !Objects.equals(sleeve.ringBoreMm(), unit.ringBoreMm()))
                    .isPresent())
        .extracting(Bearing::designation)
        .isEmpty();
  }
}
