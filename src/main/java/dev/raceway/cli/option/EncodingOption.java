package dev.raceway.cli.option;

import dev.raceway.input.table.Encoding;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that names the encoding of the user's files. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Named.class,
      description = "Of the files that are not Unicode, such as Shift_JIS. Default: guessed.")
  Encoding encoding = Encoding.GUESSED;

  static final class Named implements ITypeConverter<Encoding> {
    @Override
    public Encoding convert(String name) {
      try {
        return Encoding.named(name);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(unknown.getMessage());
      }
    }
  }
}
