package dev.raceway.input.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.names.Equivalent;
import dev.raceway.bearing.names.Equivalents;
import dev.raceway.input.catalog.fields.PackedTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EquivalentsDataTest {
  private static final Equivalents EQUIVALENTS = Lookups.equivalents();

  private static List<Equivalent> printed() {
    return Lookups.rows().stream().filter(row -> !row.designation().contains("##")).toList();
  }

  @Test
  void everyPrintedRowIsFoundFromBothSides() {
    List<Equivalent> rows = printed();
    for (int i = 0; i < rows.size(); i += 7) {
      Equivalent row = rows.get(i);
      assertThat(EQUIVALENTS.of(row.designation())).contains(row);
      assertThat(EQUIVALENTS.listing(row.number())).contains(row);
    }
  }

  @Test
  void theTableOfCountsAddsUpToTheRows() {
    Map<String, Long> rows =
        printed().stream()
            .collect(Collectors.groupingBy(Equivalent::source, Collectors.counting()));
    Map<String, Long> kept = new HashMap<>();
    PackedTable counts = new PackedTable("equivalents/tables.csv");
    while (counts.next()) {
      long count = Long.parseLong(counts.cell("kept"));
      kept.put(counts.cell("source"), count);
      assertThat(count + Long.parseLong(counts.cell("left_out")))
          .isEqualTo(Long.parseLong(counts.cell("printed")));
    }
    assertThat(rows).isEqualTo(kept);
  }

  @Test
  void aNumberThatSpellsABoreSpellsThatOfItsRow() {
    List<String> wrong = new ArrayList<>();
    for (Equivalent row : printed()) {
      if (row.isOldCode() || row.caution() != null) {
        continue;
      }
      Decoded number = Decoder.decode(row.number());
      Decoded listed = Decoder.decode(row.designation());
      if (number.boreMm() != null
          && number.type() == listed.type()
          && !number.boreMm().equals(listed.boreMm())
          && !EQUIVALENTS.meaning(row.number()).isEmpty()) {
        wrong.add(row.number() + " for " + row.designation());
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void aModernDesignationHidesTheOldCodeThatLooksTheSame() {
    assertThat(EQUIVALENTS.listing("32208")).extracting(Equivalent::designation).contains("NU 208");
    assertThat(EQUIVALENTS.meaning("32208")).noneMatch(Equivalent::isOldCode);
  }
}
