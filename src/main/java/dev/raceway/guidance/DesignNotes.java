package dev.raceway.guidance;

import dev.raceway.bearing.Words;
import dev.raceway.mechanics.Note;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers the cautions and remarks on one design, from its ratings and from the rules. */
public final class DesignNotes {

  private record Said(String designation, boolean caution, String text) {}

  private final List<String> ofScenario;

  /** What holds for the same bearing at several supports is said once. */
  private final Map<Said, List<String>> supports = new LinkedHashMap<>();

  public DesignNotes(Consultation consultation) {
    ofScenario = consultation.cautions();
  }

  public void ofDesign(List<Note> notes) {
    notes.forEach(note -> supports.put(new Said("", note.isCaution(), note.text()), List.of()));
  }

  public void ofSeat(String designation, String support, List<Note> notes) {
    for (Note note : notes) {
      supports
          .computeIfAbsent(
              new Said(designation, note.isCaution(), note.text()), first -> new ArrayList<>())
          .add(support);
    }
  }

  /** With those of the scenario, which hold for every design. */
  public List<String> cautions() {
    return Stream.concat(ofScenario.stream(), sentences(true)).toList();
  }

  /** The design's own cautions, then its remarks. */
  public List<String> warnings() {
    return Stream.concat(sentences(true), sentences(false)).toList();
  }

  private Stream<String> sentences(boolean cautions) {
    return supports.entrySet().stream()
        .filter(said -> said.getKey().caution == cautions)
        .map(said -> sentence(said.getKey(), said.getValue()));
  }

  private static String sentence(Said said, List<String> at) {
    return at.isEmpty()
        ? Words.sentence(said.text)
        : said.designation + " at " + Words.listed(at) + ": " + said.text + ".";
  }
}
