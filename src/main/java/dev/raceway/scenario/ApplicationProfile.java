package dev.raceway.scenario;

import static java.util.Objects.requireNonNull;

import dev.raceway.bearing.Choice;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of machine, as the last of its rows in {@code rules/tables/applications.csv} describes it.
 * Internal.
 *
 * @param machines in the plural, such as "electric motors"
 * @param traits what sets it apart for the rules and the calculation, such as {@code spindle}
 */
public record ApplicationProfile(String name, String machines, Set<String> traits)
    implements Choice {

  /** Of a scenario that names no application. */
  public static final ApplicationProfile NONE = new ApplicationProfile("", "", Set.of());

  private static final Map<String, ApplicationProfile> BY_ID = read();

  public static List<ApplicationProfile> all() {
    return List.copyOf(BY_ID.values());
  }

  static ApplicationProfile of(@Nullable Application released) {
    return released == null ? NONE : requireNonNull(BY_ID.get(released.id()));
  }

  /** The constant that programs know it by; null where it has none. */
  public @Nullable Application constant() {
    return Arrays.stream(Application.values())
        .filter(known -> known.id().equals(name))
        .findAny()
        .orElse(null);
  }

  /** It pushes and pulls, whatever thrust the scenario states. */
  public boolean drivesBothWays() {
    return traits.contains("feed_screw");
  }

  /** It holds a tool or a workpiece at an end whose stiffness matters. */
  public boolean hasNose() {
    return traits.contains("spindle");
  }

  public boolean loadHangs() {
    return traits.contains("hanging_load");
  }

  private static Map<String, ApplicationProfile> read() {
    String path = "/dev/raceway/rulebook/tables/applications.csv";
    try (InputStream in =
        requireNonNull(ApplicationProfile.class.getResourceAsStream(path), path)) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      List<String> columns = List.of(lines.get(0).split(",", -1));
      Map<String, ApplicationProfile> profiles = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        profiles.put(
            cells[0],
            new ApplicationProfile(
                cells[0],
                cells[columns.indexOf("machine")],
                Set.of(cells[columns.indexOf("traits")].split("\\|"))));
      }
      return profiles;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
