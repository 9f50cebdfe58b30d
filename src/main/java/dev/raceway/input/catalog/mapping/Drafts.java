package dev.raceway.input.catalog.mapping;

import static java.util.Objects.requireNonNullElse;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import dev.raceway.bearing.traits.Trait;
import dev.raceway.bearing.words.Keyword;
import dev.raceway.input.catalog.checks.CatalogFindings;
import dev.raceway.input.catalog.fields.Fields;
import dev.raceway.input.catalog.fields.Word;
import dev.raceway.input.table.TableRow;
import dev.raceway.input.units.Quantities;
import dev.raceway.input.units.QuantityException;
import dev.raceway.input.units.UnitSpelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the words of each row, and fills in what follows from a standard designation. */
public final class Drafts {
  /** The share of rows that must show one type before the others are taken to have it too. */
  private static final double MOST = 0.8;

  private static final Pattern NO_DOUBT = Pattern.compile("(?i)no?|false|0|ok");

  private final Cells cells;
  private final Map<String, String> values = new TreeMap<>();
  private final Set<String> unknownWords = new TreeSet<>();
  private final boolean foreign;
  private final CatalogFindings findings;

  public Drafts(Cells cells, ImportOptions options, boolean foreign, CatalogFindings findings) {
    this.cells = cells;
    this.foreign = foreign;
    this.findings = findings;
    options.values().forEach(this::addValue);
  }

  public List<Draft> read(List<TableRow> rows) {
    BearingType common = foreign ? commonType(rows) : null;
    List<Draft> drafts = new ArrayList<>();
    List<TableRow> untyped = new ArrayList<>();
    List<Integer> guessed = new ArrayList<>();
    for (TableRow row : rows) {
      Map<String, String> given = words(row);
      if (given == null) {
        continue;
      }
      String designation = designation(row);
      Decoded name = Decoder.decodeListed(designation);
      String stated = given.get("type");
      BearingType type =
          stated != null
              ? BearingType.valueOf(Word.constant(stated))
              : name.type() != null ? name.type() : common;
      if (type == null) {
        untyped.add(row);
        continue;
      }
      if (stated == null && name.type() == null) {
        guessed.add(row.line());
      }
      drafts.add(complete(row, designation, type, name, given));
    }
    refuse(untyped, drafts.isEmpty());
    if (common != null && !guessed.isEmpty()) {
      String problem =
          "taken as "
              + common.id()
              + (cells.holding(Fields.C90_RATING).isEmpty()
                  ? ", like all other rows, on "
                  : ", which C90 is given for, on ")
              + TableRow.listed("line", guessed);
      findings.warn(0, "type", problem, "confirm it with --type");
    }
    return drafts;
  }

  /** Where no row has a type, one error says it for all. */
  private void refuse(List<TableRow> untyped, boolean all) {
    String mend = foreign ? "add a column 'type', or give --type" : "give it in a column 'type'";
    for (TableRow row : untyped) {
      String problem = "it does not follow from " + UnitSpelling.quote(designation(row));
      if (all && untyped.size() > 1) {
        findings.error(row.line(), "type", problem + ", nor from any other name", mend);
        findings.throwErrors();
      }
      findings.error(row.line(), "type", problem, mend);
    }
  }

  private Draft complete(
      TableRow row, String designation, BearingType type, Decoded name, Map<String, String> given) {
    Set<String> estimated = new TreeSet<>();
    if (!given.containsKey("type")) {
      estimated.add("type");
    }
    BearingType named = name.type();
    if (named == null) {
      return new Draft(row, designation, type, null, given, estimated);
    }
    if (named != type) {
      String problem = designation + ": the designation is that of a " + named.label() + " bearing";
      findings.warn(
          row.line(), "type", problem + ", but the type is " + type.id(), "check the type");
      return new Draft(row, designation, type, null, given, estimated);
    }
    name.implied()
        .forEach(
            (field, value) -> {
              String stated = given.putIfAbsent(field, value);
              if (stated == null) {
                estimated.add(field);
              } else if (field.equals("design")
                  && type == BearingType.CYLINDRICAL_ROLLER
                  && !stated.equals(value)) {
                findings.error(
                    row.line(),
                    field,
                    designation + ": the designation says " + value + ", not " + stated,
                    "correct one of them");
              }
            });
    return new Draft(row, designation, type, name, given, estimated);
  }

  private @Nullable Map<String, String> words(TableRow row) {
    Map<String, String> given = new TreeMap<>(values);
    boolean sound = true;
    for (Word word : Word.values()) {
      String text = cells.text(row, word.id());
      if (!text.isEmpty() && !isOwnTypeWord(word, text, row)) {
        String value = checked(word, text, row.line());
        sound &= value != null;
        given.put(word.id(), requireNonNullElse(value, ""));
      }
    }
    for (Trait trait : Trait.STATED) {
      String text = cells.text(row, trait.id());
      if (!text.isEmpty() && !(trait == Trait.DOUBT && NO_DOUBT.matcher(text).matches())) {
        put(given, trait, text, row.line());
      }
    }
    return sound ? given : null;
  }

  /** A supplier's word for a type gives way to --type or the designation, with one warning. */
  private boolean isOwnTypeWord(Word word, String text, TableRow row) {
    boolean own =
        foreign
            && word == Word.TYPE
            && Wording.choice(word, text) == null
            && (values.containsKey("type")
                || Decoder.decodeListed(designation(row)).type() != null);
    if (own && unknownWords.add(word.id() + text)) {
      findings.warn(
          row.line(),
          "type",
          UnitSpelling.quote(text) + " is not known, and is left out wherever it stands",
          "");
    }
    return own;
  }

  /** Files have long had such columns with words of their own, so these are no errors. */
  private void put(Map<String, String> given, Trait trait, String text, int line) {
    String value = trait.read(text);
    if (value != null) {
      given.put(trait.id(), value);
    } else if (unknownWords.add(trait.id() + text)) {
      findings.warn(
          line,
          trait.id(),
          UnitSpelling.quote(text) + " is not known, and is left out wherever it stands",
          "use one of " + String.join(", ", trait.allowed()));
    }
  }

  private @Nullable String checked(Word word, String text, int line) {
    String value = text;
    String mend = "";
    if (!word.choices().isEmpty()) {
      value = Wording.choice(word, text);
      if (value == null) {
        List<String> ids = word.choices().stream().map(Keyword::id).toList();
        mend =
            UnitSpelling.nearest(text, ids)
                .map(near -> "did you mean " + near + "?")
                .orElse("use one of " + String.join(", ", ids));
      }
    } else if (word == Word.ROWS) {
      value = text.matches("[1-8](?:[.,]0+)?") ? text.substring(0, 1) : null;
      mend = "give a number from 1 to 8";
    } else if (word == Word.SERIES) {
      // A spreadsheet drops the zero of series 02.
      value = text.matches("\\d\\d?") ? "0".repeat(2 - text.length()) + text : null;
      mend = "give the two digits of the ISO dimension series, such as 02";
    } else if (word == Word.DESIGN && text.length() <= 3) {
      value = text.toUpperCase(Locale.ROOT);
    }
    if (value == null) {
      findings.error(line, word.id(), UnitSpelling.quote(text) + " is not known", mend);
    }
    return value;
  }

  private void addValue(String key, String text) {
    String field = Fields.find(key).orElse("");
    if (field.isEmpty() || field.equals("designation")) {
      findings.error(
          0,
          "--set",
          UnitSpelling.quote(key) + " is no field to set",
          "docs/catalog.md lists them");
    } else if (Fields.named(field) instanceof Word word) {
      Optional.ofNullable(checked(word, text, 0)).ifPresent(value -> values.put(field, value));
    } else if (Fields.named(field) instanceof Trait trait) {
      put(values, trait, text, 0);
    } else {
      try {
        values.put(field, Double.toString(Quantities.parse(text, Fields.dimension(field))));
      } catch (QuantityException e) {
        findings.error(0, field, e.problem(), e.mend());
      }
    }
  }

  private String designation(TableRow row) {
    String cell = cells.text(row, "designation");
    return foreign ? Wording.designation(cell) : Wording.withoutDecimals(cell);
  }

  private @Nullable BearingType commonType(List<TableRow> rows) {
    List<BearingType> known =
        rows.stream()
            .map(row -> Decoder.decodeListed(designation(row)).type())
            .filter(Objects::nonNull)
            .toList();
    boolean agreed = known.size() >= MOST * rows.size() && Set.copyOf(known).size() == 1;
    return agreed
        ? known.get(0)
        : cells.holding(Fields.C90_RATING).isEmpty() ? null : BearingType.TAPERED_ROLLER;
  }
}
