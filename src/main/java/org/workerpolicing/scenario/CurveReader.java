package org.workerpolicing.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.workerpolicing.model.BadInputException;
import org.workerpolicing.model.Curve;
import org.workerpolicing.model.CurveRange;
import org.workerpolicing.model.Limit;
import org.workerpolicing.model.Numbers;
import org.workerpolicing.model.TableCurve;

/** Reads a curve that is a number, a formula or a table, with the draft's parameters. */
final class CurveReader {
  private final Draft draft;
  private final CurveFindings findings;
  private final Mistakes mistakes;
  private final Fields fields;
  private final Map<String, Double> parameters = new HashMap<>();

  CurveReader(Draft draft, CurveFindings findings, Mistakes mistakes) {
    this.draft = draft;
    this.findings = findings;
    this.mistakes = mistakes;
    fields = new Fields(draft, mistakes);
    draft
        .get(Key.PARAMETERS)
        .forEach(
            (name, text) -> {
              Double value = fields.read(name, text, NumberText::number);
              parameters.put(name.parameter(), value == null ? Double.NaN : value);
            });
  }

  /** The curve, or null if it is wrong or depends on a value that is. */
  @Nullable Curve read(Key key, Limit limit, int workers) {
    Node.Text single = draft.text(key);
    Curve curve = single == null ? table(key, limit) : formula(Address.of(key), single);
    if (curve == null) {
      findings.miss();
      return null;
    }
    return mistakes.attempt(
        key.path(), draft.origin(key), () -> findings.survey(curve, limit, workers));
  }

  private @Nullable Curve formula(Address address, Node.Text text) {
    Double number = NumberText.numberOrNull(text.text());
    if (number != null) {
      return new Curve.Constant(number);
    }
    FormulaSyntax syntax = fields.read(address, text, FormulaSyntax::check);
    if (syntax == null) {
      return null;
    }
    boolean isKnown = true;
    for (String name : syntax.names()) {
      findings.use(name);
      Double value = parameters.get(name);
      boolean isMissing = value == null && !FormulaCompiler.isBuiltIn(name);
      if (isMissing && !mistakes.isSpoiled(Key.PARAMETERS)) {
        mistakes.add(address.toString(), text.origin(), unknown(name));
      }
      isKnown &= !isMissing && (value == null || !value.isNaN());
    }
    return isKnown ? FormulaCompiler.compile(syntax, parameters) : null;
  }

  private String unknown(String name) {
    return "unknown name %s in the formula; %sgive it a value under [parameters], or use z"
        .formatted(
            Typing.quoted(name),
            Nearest.of(name, new TreeSet<>(parameters.keySet()))
                .map(near -> "did you mean " + near + "? If not, ")
                .orElse(""));
  }

  private @Nullable Curve table(Key key, Limit limit) {
    Map<Double, Double> points = new HashMap<>();
    draft
        .get(key)
        .forEach(
            (point, text) -> {
              Curve value = formula(point, text);
              Double height =
                  value == null
                      ? null
                      : fields.read(point, text, unused -> height(value, limit, point.z()));
              if (height != null) {
                points.put(point.z(), height);
              }
            });
    if (points.isEmpty() || points.size() < draft.get(key).size() || mistakes.isSpoiled(key)) {
      return null;
    }
    return mistakes.attempt(key.path(), draft.origin(key), () -> joined(points));
  }

  private static double height(Curve value, Limit limit, double z) {
    if (!(value instanceof Curve.Constant constant)) {
      throw new BadInputException(
          "a point's value cannot use z; write a number or a formula in the parameters");
    }
    CurveRange.checked(constant, limit, z);
    return constant.value();
  }

  private static Curve joined(Map<Double, Double> points) {

    List<String> missing =
        Stream.of(0.0, 1.0).filter(z -> !points.containsKey(z)).map(Numbers::data).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "there is no point at z = %s; a table must cover 0 and 1, so add the value there"
              .formatted(String.join(" or z = ", missing)));
    }
    return new TableCurve(points);
  }
}
