package dev.raceway.bearing.lookup;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.names.CodePart;
import dev.raceway.bearing.names.CodePart.Kind;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Equivalent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a designation in today's suffix systems, from {@code makers.txt}. Internal. */
public final class MakerNumbers {
  private static final String SOURCE = "today's suffix system, recalled";
  private static final int FIRST_MAKER = 2;
  private static final List<List<String>> ROWS = read();

  private MakerNumbers() {}

  /** The number of each maker whose form is known. It does not say that the maker has the size. */
  public static List<Equivalent> of(String designation, Decoded name) {
    BearingType type = name.type();
    if (type == null || name.codes(Kind.SERIES).isEmpty() || isOtherBearing(name)) {
      return List.of();
    }
    String angle = name.implied().get("contact_angle_deg");
    String code = name.basic() + (angle == null ? "" : " " + angle);
    List<Equivalent> numbers = new ArrayList<>();
    for (int maker = FIRST_MAKER; maker < ROWS.get(0).size(); maker++) {
      int column = maker;
      cell(type.id(), code, column)
          .flatMap(form -> number(designation, form, name, type, column))
          .ifPresent(numbers::add);
    }
    return numbers;
  }

  private static boolean isOtherBearing(Decoded name) {
    return name.parts().stream()
        .filter(part -> !part.identity().isEmpty())
        .anyMatch(
            part ->
                switch (part.kind()) {
                  case PREFIX -> !part.meaning().contains("stainless");
                  case CONTACT_ANGLE -> part.implied().isEmpty();
                  case SIZE, CAGE -> true;
                  default -> false;
                });
  }

  private static Optional<Equivalent> number(
      String designation, String form, Decoded name, BearingType type, int column) {
    String maker = ROWS.get(0).get(column);
    Map<String, String> fields = name.implied();
    String closure = fields.get("closure");
    Optional<String> seals = closure == null ? Optional.of("") : cell("z", closure, column);
    if (seals.isEmpty() || (closure != null && !form.contains("{z}"))) {
      return Optional.empty();
    }
    boolean singleRow = !fields.containsKey("rows");
    String material = fields.getOrDefault("cage", "");
    String own = material + " " + type.id();
    String cage =
        cell("c", singleRow && row("c", own).isPresent() ? own : material, column).orElse("");
    String taper =
        String.join(
            "", name.codes(Kind.RING_FORM).stream().filter(code -> code.startsWith("K")).toList());
    String ring =
        String.join(
            "", name.codes(Kind.RING_FORM).stream().filter(code -> code.matches("NR?")).toList());
    String between =
        maker.equals("FAG") ? "-" : maker.equals("SKF") && form.matches("\\{[ns]}\\{.*") ? " " : "";
    String text =
        form.replace("{n}", name.basic())
            .replace(
                "{j}",
                name.basic()
                    .replaceFirst("^([67])1(?=[789])", "$1")
                    .replaceFirst("^3(?=[23])", "5"))
            .replace("{s}", name.basic().replaceFirst("(?=\\d)", " "))
            .replace("{k}", taper.isEmpty() ? "" : between + taper)
            .replace("{z}", smallSeal(seals.get(), name) + (ring.isEmpty() ? "" : between + ring))
            .replace("{c}", cage.isEmpty() || cage.startsWith("-") ? cage : between + cage);
    List<String> lost =
        name.parts().stream()
            .filter(part -> isLost(part, form, !cage.isEmpty()))
            .map(CodePart::code)
            .toList();
    return Optional.of(
        new Equivalent(
            designation,
            maker,
            graded(maker, text, fields),
            lost.isEmpty() ? null : "ask for its code for " + String.join(", ", lost),
            SOURCE));
  }

  /** SKF's small single-row bearings have a newer seal. */
  private static String smallSeal(String code, Decoded name) {
    return name.basic().matches("6[023](?:\\d|0[0-5])") ? code.replace("RS1", "RSH") : code;
  }

  private static boolean isLost(CodePart part, String form, boolean cageWritten) {
    return switch (part.kind()) {
      case CAGE -> !cageWritten || !form.contains("{c}");
      case RING_FORM ->
          !part.code()
              .matches(form.contains("{k}") ? "K(?:30)?" : form.contains("{z}") ? "NR?" : "");
      case CLEARANCE -> !part.implied().getOrDefault("clearance", "").matches("C[1-5N]");
      case OTHER -> !part.code().matches("XL|W33|E4|D1");
      case PREFIX, DESIGN -> !part.identity().isEmpty();
      case MATERIAL, SET, ACCESSORY, UNKNOWN -> true;
      default -> false;
    };
  }

  private static String graded(String maker, String text, Map<String, String> fields) {
    String clearance = fields.getOrDefault("clearance", "").replaceFirst("^(?!C[1-5]$).*", "");
    String grade = fields.getOrDefault("tolerance_class", "").replace("normal", "");
    if (clearance.isEmpty() && grade.isEmpty()) {
      return text;
    }
    String both = grade + (grade.isEmpty() ? clearance : clearance.replace("C", ""));
    return switch (maker) {
      case "SKF" ->
          text.endsWith("/W33") ? text.replace("/W33", "/" + both + "W33") : text + "/" + both;
      case "FAG" ->
          text
              + (grade.isEmpty() ? "" : "-" + grade)
              + (clearance.isEmpty() ? "" : "-" + clearance);
      case "Timken" -> text + (text.contains("-") ? "-" : "") + clearance + grade;
      default -> text + clearance + grade;
    };
  }

  private static Optional<String> cell(String what, String code, int column) {
    return row(what, code).map(row -> row.get(column)).filter(cell -> !cell.equals("-"));
  }

  private static Optional<List<String>> row(String what, String code) {
    return ROWS.stream()
        .filter(row -> row.get(0).equals(what) && code.matches(row.get(1)))
        .findFirst();
  }

  private static List<List<String>> read() {
    try (InputStream in = MakerNumbers.class.getResourceAsStream("makers.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> Stream.of(line.split(" ; ", -1)).toList())
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
