package dev.raceway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raceway.cli.output.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code bin/raceway} on systems whose {@code java} and {@code locale} are scripts. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String NO_RUNTIME = "echo 'Unable to locate a Java Runtime.' >&2; exit 1";

  @TempDir Path home;

  @BeforeEach
  void unpack() throws IOException {
    Files.createDirectories(home.resolve("tools"));
    Files.copy(
        Path.of("bin/raceway"), Files.createDirectory(home.resolve("bin")).resolve("raceway"));
    Files.createFile(Files.createDirectory(home.resolve("lib")).resolve("raceway.jar"));
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_392, 3", "9, 3", "11.0.21, 3", "16-ea, 3", "17, 0", "17.0.9, 0", "25-ea, 0"})
  void runsOnlyJava17AndNewer(String version, int status) throws Exception {
    installJava(version);

    Run run = launch(Map.of());

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err().contains("Java 17 or newer")).isEqualTo(status != 0);
  }

  @Test
  void aStandInThatLosesItsJavaIsNotMistakenForAFailedCheck() throws Exception {
    installJava("21.0.1");
    assertThat(launch(Map.of()).status()).isZero();
    Files.writeString(home.resolve("runtime"), NO_RUNTIME);

    Run run = launch(Map.of());

    assertThat(run.status()).isEqualTo(Exit.INTERNAL_FAULT);
    assertThat(run.err()).contains("Unable to locate", "install Java 17 or newer");
  }

  @Test
  void optionsThatJavaRefusesAreNamed() throws Exception {
    Run run =
        launch(
            Map.of("JAVA_HOME", System.getProperty("java.home"), "RACEWAY_JAVA_OPTS", "-Xmx2GB"));

    assertThat(run.status()).isEqualTo(Exit.INTERNAL_FAULT);
    assertThat(run.err()).contains("correct the options -Xmx2GB");
  }

  @ParameterizedTest
  @CsvSource({
    "US-ASCII, C POSIX de_DE.ISO8859-1, ''",
    "US-ASCII, C POSIX en_US.UTF-8, en_US.UTF-8",
    "ANSI_X3.4-1968, aa_DJ.utf8 C C.utf8 en_US.utf8, C.utf8",
    "ISO-8859-1, C C.utf8, ''"
  })
  void leavesAsciiOnlyForALocaleThatTheSystemHas(String charmap, String locales, String chosen)
      throws Exception {
    installJava("17");
    script("locale", "[ $1 = -a ] && printf '%s\\n' " + locales + " || echo " + charmap);

    assertThat(launch(Map.of()).out()).isEqualTo("LC_ALL=" + chosen + "\n");
  }

  private void installJava(String version) throws IOException {
    script("java", ". '" + home.resolve("runtime") + "'");
    Files.writeString(
        home.resolve("runtime"),
        "[ $1 = -version ] && echo 'openjdk version \""
            + version
            + "\"' >&2 || echo LC_ALL=$LC_ALL");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(home.resolve("tools/" + name), "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Run launch(Map<String, String> variables) throws Exception {
    Path out = home.resolve("out.txt");
    Path err = home.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", home.resolve("bin/raceway").toString(), "--version")
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", home.resolve("tools") + ":" + System.getenv("PATH"));
    builder.environment().put("RACEWAY_CACHE", home.resolve("cache").toString());
    builder.environment().putAll(variables);
    int status = builder.start().waitFor();
    return new Run(status, Files.readString(out), Files.readString(err));
  }
}
