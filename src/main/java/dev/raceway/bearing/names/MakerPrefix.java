package dev.raceway.bearing.names;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A name split into the maker that it starts with and the designation. */
public record MakerPrefix(String maker, String designation) {
  private static final List<String> WELL_KNOWN =
      List.of(
          "ASAHI",
          "BARDEN",
          "C&U",
          "DKF",
          "EZO",
          "FAFNIR",
          "FAG",
          "FLT",
          "FYH",
          "GB",
          "GMN",
          "HRB",
          "IKO",
          "INA",
          "JB",
          "JTEKT",
          "KOYO",
          "LYC",
          "MRC",
          "NACHI",
          "NKE",
          "NMB",
          "NSK",
          "NTN",
          "RHP",
          "SCHAEFFLER",
          "SEALMASTER",
          "SIK",
          "SKF",
          "SNFA",
          "SNR",
          "STEYR",
          "THK",
          "TIMKEN",
          "TORRINGTON",
          "ZKL",
          "ZWZ");

  /** Whether a word of a tidy name is a well-known maker. */
  public static boolean isWellKnown(String word) {
    return WELL_KNOWN.contains(word);
  }

  /** Splits off the longest well-known or further maker that the name starts with. */
  public static Optional<MakerPrefix> of(String name, Collection<String> furtherMakers) {
    String text = Decoder.tidy(name);
    return Stream.concat(furtherMakers.stream(), WELL_KNOWN.stream())
        .filter(maker -> !maker.isBlank() && text.startsWith(Decoder.tidy(maker)))
        .max(Comparator.comparingInt(String::length))
        .map(
            maker ->
                new MakerPrefix(
                    maker,
                    text.substring(Decoder.tidy(maker).length()).replaceFirst("^[ :-]+", "")))
        .filter(split -> !split.designation().isEmpty());
  }
}
