package dev.raceway;

/** How many seeds a test tries. {@code mvn verify -Pmany-seeds} asks for the larger number. */
public final class Seeds {
  private Seeds() {}

  public static int count(int everyBuild, int many) {
    return Boolean.getBoolean("many-seeds") ? many : everyBuild;
  }
}
