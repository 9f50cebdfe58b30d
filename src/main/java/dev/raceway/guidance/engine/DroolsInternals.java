package dev.raceway.guidance.engine;

import dev.raceway.scenario.Fault;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.NotDescr;
import org.drools.drl.ast.descr.OrDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.drools.io.ByteArrayResource;
import org.drools.io.DescrResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.model.Model;
import org.drools.model.codegen.ExecutableModelProject;
import org.drools.modelcompiler.KieBaseBuilder;
import org.drools.mvel.ConstraintEvaluationException;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.io.Resource;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;

/**
 * Every use of Drools beyond {@code org.kie.api}, which an upgrade may break. The nested classes
 * keep the compilers from being loaded in a run without house rules.
 */
final class DroolsInternals {

  private DroolsInternals() {}

  /** What stands before a rule's {@code when}. */
  record RuleHead(String id, int line, Map<String, String> attributes) {}

  /** Builds a rule base from the classes of precompiled files. */
  static KieBase load(List<String> modelClasses) {
    List<Model> models = new ArrayList<>();
    for (String name : modelClasses) {
      try {
        models.add(Class.forName(name).asSubclass(Model.class).getConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the precompiled rules are damaged", e);
      }
    }
    return KieBaseBuilder.createKieBaseFromModel(models);
  }

  /** Only house rules have interpreted conditions. */
  static boolean isInterpretedCondition(RuntimeException failure) {
    return failure instanceof ConstraintEvaluationException;
  }

  /** Compiles house files into the base, their salience raised by the head start. */
  static List<Rule> add(KieBase base, List<ParsedFile> files, int headStart, List<Fault> faults) {
    Collection<KiePackage> packages = ParsedFile.compile(files, faults);
    List<Rule> rules = packages.stream().flatMap(each -> each.getRules().stream()).toList();
    for (Rule rule : rules) {
      RuleImpl own = (RuleImpl) rule;
      int salience = own.getSalience().isDynamic() ? 0 : own.getSalienceValue();
      own.setSalience(new SalienceInteger(headStart + Math.min(salience, headStart)));
    }
    ((InternalKnowledgeBase) base).addPackages(packages);
    return rules;
  }

  /** A house file that has been parsed. */
  record ParsedFile(RuleFile file, PackageDescr tree) {

    /** Takes the file's place in the list of house files, and its text as it is to be compiled. */
    static Optional<ParsedFile> of(RuleFile file, int index, String text, List<Fault> faults) {
      Resource resource = new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8), "UTF-8");
      resource.setSourcePath(file.path());
      DrlParser parser = new DrlParser();
      try {
        PackageDescr tree = parser.parse(resource, new StringReader(text));
        parser.getErrors().forEach(error -> faults.add(fault(file, error)));
        if (parser.hasErrors()) {
          return Optional.empty();
        }
        tree.setResource(resource);
        for (RuleDescr rule : tree.getRules()) {
          // Compiled together, one file's dialect or salience would hold for all.
          for (AttributeDescr attribute : tree.getAttributes()) {
            rule.getAttributes().putIfAbsent(attribute.getName(), attribute);
          }
          meterJoins(rule, index);
        }
        if (!tree.getAttributes().isEmpty()) {
          tree.getAttributes().clear();
        }
        return Optional.of(new ParsedFile(file, tree));
      } catch (DroolsParserException e) {
        faults.add(file.fault(0, "is not DRL: " + e.getMessage(), "docs/rules.md has examples"));
        return Optional.empty();
      }
    }

    boolean isEmpty() {
      return tree.getRules().isEmpty()
          && tree.getFunctions().isEmpty()
          && tree.getClassAndEnumDeclarationDescrs().isEmpty();
    }

    List<RuleHead> headings() {
      List<RuleHead> headings = new ArrayList<>();
      for (RuleDescr rule : tree.getRules()) {
        Map<String, String> attributes = new HashMap<>();
        rule.getAttributes().forEach((name, value) -> attributes.put(name, value.getValue()));
        headings.add(new RuleHead(rule.getName(), rule.getLine(), attributes));
      }
      return headings;
    }

    List<HousePattern> patterns() {
      List<HousePattern> patterns = new ArrayList<>();
      tree.getRules().forEach(rule -> collect(rule.getName(), rule.getLhs(), false, patterns));
      return patterns;
    }

    private void collect(
        String rule, BaseDescr part, boolean optional, List<HousePattern> patterns) {
      if (part instanceof PatternDescr pattern) {
        patterns.add(
            new HousePattern(
                file,
                pattern.getLine(),
                rule,
                simpleType(pattern),
                pattern.getDescrs().stream().map(BaseDescr::getText).toList(),
                pattern.getSource() == null,
                optional));
        if (pattern.getSource() != null) {
          collect(rule, pattern.getSource(), true, patterns);
        }
      } else if (part instanceof ConditionalElementDescr group) {
        group
            .getDescrs()
            .forEach(
                inner ->
                    collect(
                        rule,
                        inner,
                        optional || group instanceof NotDescr || group instanceof OrDescr,
                        patterns));
      }
    }

    /** Counts what each further Candidate pattern joins, before the next multiplies it. */
    private static void meterJoins(RuleDescr rule, int file) {
      List<BaseDescr> parts = rule.getLhs().getDescrs();
      int candidates = 0;
      for (int at = 0; at < parts.size(); at++) {
        if (parts.get(at) instanceof PatternDescr pattern
            && simpleType(pattern).equals("Candidate")
            && ++candidates > 1) {
          String call = ".combination(" + file + ", " + pattern.getLine() + ")";
          EvalDescr count = new EvalDescr(WorkMeter.class.getName() + call);
          count.copyLocation(pattern);
          parts.add(++at, count);
        }
      }
    }

    private static String simpleType(PatternDescr pattern) {
      return pattern.getObjectType().substring(pattern.getObjectType().lastIndexOf('.') + 1);
    }

    private static Collection<KiePackage> compile(List<ParsedFile> files, List<Fault> faults) {
      KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder();
      CompositeKnowledgeBuilder batch = builder.batch();
      for (ParsedFile each : files) {
        Resource tree = new DescrResource(each.tree);
        batch.add(tree.setSourcePath(each.file.path()), ResourceType.DESCR);
      }
      batch.build();
      for (KnowledgeBuilderError error : builder.getErrors()) {
        String path = error.getResource() == null ? "" : error.getResource().getSourcePath();
        ParsedFile guilty =
            files.stream()
                .filter(each -> each.file.path().equals(path))
                .findFirst()
                .orElse(files.get(0));
        faults.add(fault(guilty.file, error));
      }
      return builder.hasErrors() ? List.of() : builder.getKnowledgePackages();
    }

    private static Fault fault(RuleFile file, KnowledgeBuilderError error) {
      int[] lines = error.getLines();
      return file.fault(
          lines == null || lines.length == 0 ? 0 : lines[0],
          error.getMessage().strip().replaceAll("\\s+", " "),
          "docs/rules.md lists the facts and has examples");
    }
  }

  /** The compiler of the built-in rules, which runs only in the build. */
  static final class Precompiling {
    private Precompiling() {}

    /** The files that one DRL file compiles to, by their paths. */
    static Map<String, byte[]> compile(String name, String text) {
      KieServices services = KieServices.get();
      KieFileSystem sources = services.newKieFileSystem();
      sources.write("src/main/resources/" + name, text.getBytes(StandardCharsets.UTF_8));
      KieBuilder builder = services.newKieBuilder(sources).buildAll(ExecutableModelProject.class);
      List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
      if (!errors.isEmpty()) {
        throw new IllegalStateException(name + " does not compile: " + errors);
      }
      InternalKieModule module = (InternalKieModule) builder.getKieModule();
      Map<String, byte[]> files = new TreeMap<>();
      module.getFileNames().forEach(entry -> files.put(entry, module.getBytes(entry)));
      return files;
    }
  }
}
