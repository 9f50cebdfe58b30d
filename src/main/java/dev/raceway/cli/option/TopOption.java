package dev.raceway.cli.option;

import dev.raceway.search.loop.Request;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --top} option. */
public final class TopOption {
  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Count.class,
      description = "How many designs to rank. Default: " + Request.DEFAULT_TOP + ".")
  public int count = Request.DEFAULT_TOP;

  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
      if (count < 1 || count > Request.MOST_TOP) {
        throw new TypeConversionException(
            "'" + text + "'; use a whole number from 1 to " + Request.MOST_TOP);
      }
      return count;
    }
  }
}
