package org.lintel.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/**
 * A finding as its rule writes it. It gathers the steps, the assumptions and the missing inputs from all that it is
 * given, and stays undetermined until the rule concludes it.
 */
public final class Draft {
    private final Design design;
    private final UnitSystem units;
    private final Grounds grounds;
    private final Finding finding = ModelFactory.eINSTANCE.createFinding();
    private final Set<Element> elements = new LinkedHashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private String subject;
    private String opening = "";
    private boolean total;
    private boolean counts = true;
    private boolean decisive;
    private boolean followsPath;
    private double usage;
    private Criterion<?> shown;

    Draft(Design design, UnitSystem units, String subject) {
        this.design = design;
        this.units = units;
        this.subject = subject;
        grounds = new Grounds(design, units);
        finding.setMessage("");
    }

    /** Tells this finding from others of the same rule on the same subject; it becomes part of the id. */
    public Draft part(String name) {
        subject += "/" + name;
        return this;
    }

    /** Opens the message with the name of a subject that is not an element of the model. */
    public Draft about(String name) {
        opening = name + ": ";
        return this;
    }

    public Draft listing(Collection<? extends Element> more) {
        elements.addAll(more);
        return this;
    }

    /** What to show as failing, where that is not all that is listed. */
    public Draft highlighting(Collection<? extends Element> culprits) {
        finding.getHighlights().addAll(culprits);
        return this;
    }

    /** Marks a finding on a sum over the model, which cannot pass while a problem leaves the model in doubt. */
    public Draft total() {
        total = true;
        return this;
    }

    /** Makes a derived rule's finding count towards the verdict: it shows that other rules rest on a wrong premise. */
    public Draft decisive() {
        decisive = true;
        return this;
    }

    /** Marks a finding of a rule for all paths whose limit comes from the chosen one. */
    public Draft byChosenPath() {
        followsPath = true;
        return this;
    }

    /**
     * Marks one of several ways in which this subject may comply, which another rule weighs.
     *
     * @param chosen whether the reviewer chose this way; only then does it count by itself
     */
    public Draft alternative(String way, boolean chosen) {
        finding.setPath(way);
        counts = chosen;
        return this;
    }

    /** Takes on the assumptions that put these surfaces on the envelope: conditioning, and the level of the ground. */
    public Draft restingOn(Collection<Surface> surfaces) {
        surfaces.forEach(grounds::add);
        return this;
    }

    public <T> Draft given(Input<T> input, Value<T> value) {
        grounds.add(input, value);
        return this;
    }

    /** Takes on a value's assumptions or needs without showing it as a step. */
    public Draft given(Value<?> value) {
        grounds.add(value);
        return this;
    }

    public Draft given(Figure<?> figure) {
        grounds.add(figure);
        return this;
    }

    public Draft given(Criterion<?> criterion) {
        return given(criterion.actual()).given(criterion.limit());
    }

    /** Adds a sentence to the message. */
    public Draft remarking(String sentence) {
        remarks.add(sentence);
        return this;
    }

    /** Concludes with the verdict of a criterion. */
    public Draft requires(Criterion<?> criterion) {
        usage = criterion.usage();
        given(criterion).showing(criterion).conclude(criterion.verdict(), criterion.sentence(units));
        return criterion.verdict() == Verdict.FAIL
                ? remedy(Wording.capitalised(criterion.target(units)) + " would pass.")
                : this;
    }

    /** Concludes with a derived value, which passes once it is known. */
    public <Q extends Quantity<Q>> Draft states(Figure<Q> figure) {
        finding.setActual(figure.established().orElse(null));
        String message = Wording.capitalised(figure.name()) + ": " + Wording.range(figure, units) + ".";
        return given(figure).conclude(figure.isExact() ? Verdict.PASS : Verdict.UNDETERMINED, message);
    }

    /** Reports a criterion's amounts as the actual value and the limit, whatever the verdict. */
    public Draft showing(Criterion<?> criterion) {
        shown = criterion;
        finding.setActual(criterion.decidingActual().orElse(null));
        finding.setLimit(criterion.decidingLimit().orElse(null));
        return this;
    }

    public Draft passes(String message) {
        return conclude(Verdict.PASS, message);
    }

    public Draft fails(String message, String remedy) {
        return conclude(Verdict.FAIL, message).remedy(remedy);
    }

    public Draft undetermined(String message) {
        return conclude(Verdict.UNDETERMINED, message);
    }

    public Draft doesNotApply(String message) {
        remarks.clear();
        return conclude(Verdict.NOT_APPLICABLE, message);
    }

    /** What would pass, in place of the criterion's own words. It is kept only for a failure. */
    public Draft remedy(String sentence) {
        finding.setRemedy(sentence);
        return this;
    }

    /** Withholds a verdict that the rule has reached, for a reason that the message then gives. */
    public Draft inDoubt(String reason) {
        finding.setVerdict(Verdict.UNDETERMINED);
        return remarking(reason);
    }

    public Verdict verdict() {
        return finding.getVerdict();
    }

    void forInformation(String why) {
        counts = false;
        if (verdict() != Verdict.NOT_APPLICABLE) {
            remarking(why);
        }
    }

    boolean isOnBuilding() {
        return subject.startsWith("building/") || "building".equals(subject);
    }

    Set<Element> elements() {
        return elements;
    }

    void assuming(String sentence) {
        grounds.assume(sentence);
    }

    boolean counts() {
        return counts;
    }

    boolean isDecisive() {
        return decisive;
    }

    boolean followsPath() {
        return followsPath;
    }

    double usage() {
        return usage;
    }

    /** Nothing passes by a path that the building may not use, or may not be able to. */
    void subjectTo(Eligibility eligibility) {
        given(eligibility.allowed());
        if (eligibility.isBarred()) {
            remarks.clear();
            finding.setLimit(null);
            finding.getHighlights().clear();
            fails(eligibility.reason(), "Choose a path that this building may use.");
        } else if (!eligibility.allowed().isKnown() && verdict() == Verdict.PASS) {
            inDoubt(eligibility.reason());
        } else if (!eligibility.reason().isEmpty()) {
            grounds.step(eligibility.reason());
        }
    }

    /** Holds back a total, or a finding on an element that has a problem, until the reviewer accepts that. */
    void heldBy(List<Problem> blocking) {
        List<Problem> problems = blocking.stream()
                .filter(problem -> total || elements.contains(problem.getElement()))
                .toList();
        if (problems.isEmpty() || !total && verdict() == Verdict.NOT_APPLICABLE) {
            return;
        }
        for (Problem problem : problems) {
            Subject about = problem.getElement() == null ? design.building() : problem.getElement();
            given(Value.missing(Inputs.PROBLEM_ACCEPTED, about));
        }
        Element element = problems.get(0).getElement();
        String first = (element == null || element.getName() == null ? "" : "'" + element.getName() + "': ")
                + problems.get(0).getMessage().strip();
        String reason = (problems.size() == 1
                        ? "A problem in the model is open. "
                        : problems.size() + " problems in the model are open, this among them. ")
                + first
                + (first.endsWith(".") ? "" : ".");
        if (verdict() == Verdict.FAIL) {
            grounds.assume("The model is taken as it was read. " + reason);
        } else {
            inDoubt(reason);
        }
    }

    /** @param path null for a rule that applies on every path */
    Finding finish(Rule rule, String path, boolean governing) {
        finding.setId(rule.id() + (rule.paths().size() > 1 ? "@" + path : "") + ":" + subject);
        finding.setRule(rule.id());
        finding.setTitle(rule.title());
        finding.setClause(rule.clause());
        finding.setSystem(rule.system());
        finding.setPath(path == null ? finding.getPath() : path);
        finding.setGoverning(governing);
        // Unchecked, since EMF would compare each element with all before it.
        ((InternalEList<Element>) finding.getElements()).addAllUnique(elements);
        finding.setMessage((opening + finding.getMessage() + " " + String.join(" ", remarks)).strip());
        finding.setRemedy(verdict() == Verdict.FAIL ? finding.getRemedy() : null);
        if (shown != null && shown.verdict() == verdict() && finding.getLimit() != null) {
            finding.setMargin(shown.margin().orElse(null));
        }
        grounds.writeTo(finding);
        return finding;
    }

    private Draft conclude(Verdict verdict, String message) {
        finding.setVerdict(verdict);
        finding.setMessage(message);
        return this;
    }
}
