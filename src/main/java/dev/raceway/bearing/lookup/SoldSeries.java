package dev.raceway.bearing.lookup;

import dev.raceway.bearing.BearingType;
import dev.raceway.bearing.names.Decoded;
import dev.raceway.bearing.names.Decoder;
import java.util.Optional;

/** A series as it is sold: 60 or 6000 for the deep groove ball bearings of ISO series 10. */
public record SoldSeries(BearingType type, String dimensionSeries) {
  /** Nothing for what can be an ISO dimension series as it stands, such as 22 or 69. */
  public static Optional<SoldSeries> of(String written) {
    String text = Decoder.tidy(written).replaceFirst("(?<=\\d\\d)(?:00|XX|\\.\\.)$", "");
    if (written.matches("\\d|[0-589]\\d|69|7[149]")) {
      return Optional.empty();
    }
    Decoded name = Decoder.decode(text + "10");
    BearingType type = name.type();
    String series = name.implied().get("series");
    return type == null || series == null || !name.suffix().isEmpty()
        ? Optional.empty()
        : Optional.of(new SoldSeries(type, series));
  }
}
