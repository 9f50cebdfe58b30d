package dev.raceway.guidance.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A build step: compiles each file in {@code rules/} to classes, which load in a tenth of the time
 * that compiling takes. A file is skipped while neither it nor the code that it can call changes.
 */
public final class RulePrecompiler {

  private static final List<String> CALLABLE =
      List.of("bearing", "scenario", "result", "mechanics", "guidance");

  private RulePrecompiler() {}

  /** Takes the rules folder and the classes folder. */
  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[1]);
    long code = checksumOfCode(classes);
    List<String> index = new ArrayList<>();
    Set<Phase> phases = EnumSet.noneOf(Phase.class);
    for (Path file : filesIn(Path.of(args[0]), ".drl")) {
      String name = file.getFileName().toString();
      String subject = name.substring(0, name.length() - ".drl".length()).replace('-', '_');
      Path folder = classes.resolve(BuiltinRules.FOLDER + subject);
      Path stamp = classes.resolveSibling("rule-stamps").resolve(subject);
      String text = Files.readString(file);
      Phase.in(text)
          .filter(phase -> !phases.add(phase))
          .forEach(
              phase -> {
                throw new IllegalStateException(
                    name + " names the phase " + phase + ", which another file holds");
              });
      String state = code + "\n" + text;
      if (!Files.exists(folder) || !Files.exists(stamp) || !Files.readString(stamp).equals(state)) {
        compile(name, Phase.asSalience(text), folder, classes);
        Files.createDirectories(requireNonNull(stamp.getParent()));
        Files.writeString(stamp, state);
      }
      index.add(name + " " + Files.readString(folder.resolve("model.txt")));
    }
    Files.writeString(classes.resolve(BuiltinRules.INDEX), String.join("\n", index));
  }

  private static void compile(String name, String text, Path folder, Path classes)
      throws IOException {
    Map<String, byte[]> compiled = DroolsInternals.Precompiling.compile(name, text);
    for (Path stale : filesIn(folder, ".class")) {
      Files.delete(stale);
    }
    String model = null;
    for (Map.Entry<String, byte[]> file : compiled.entrySet()) {
      String entry = file.getKey();
      Path target = classes.resolve(entry);
      if (entry.endsWith(".class") && target.startsWith(folder)) {
        Files.createDirectories(requireNonNull(target.getParent()));
        Files.write(target, file.getValue());
        if (entry.matches(".*/Rules[0-9a-fA-F]*\\.class")) {
          model = entry.substring(0, entry.length() - ".class".length()).replace('/', '.');
        }
      }
    }
    if (model == null) {
      throw new IllegalStateException(
          name + " must start with: package dev.raceway.rules." + folder.getFileName() + ";");
    }
    Files.writeString(folder.resolve("model.txt"), model);
  }

  private static long checksumOfCode(Path classes) throws IOException {
    CRC32 checksum = new CRC32();
    for (String layer : CALLABLE) {
      for (Path file : filesIn(classes.resolve("dev/raceway/" + layer), ".class")) {
        checksum.update(Files.readAllBytes(file));
      }
    }
    return checksum.getValue();
  }

  private static List<Path> filesIn(Path folder, String ending) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
