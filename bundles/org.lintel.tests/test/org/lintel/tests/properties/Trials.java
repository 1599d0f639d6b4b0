package org.lintel.tests.properties;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.lintel.design.Answers;
import org.lintel.importer.Progress;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Verdict;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.review.Reviews;
import org.lintel.rules.Checker;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import org.lintel.samples.IfcBuilder;

/** What the properties are tried on. */
final class Trials {
    static final int SEEDS = Integer.getInteger("lintel.seeds", 3);

    private Trials() {}

    static List<String> codes() {
        return Codes.all().stream()
                .filter(code -> code.getClass().getName().startsWith("org.lintel.codes."))
                .map(EnergyCode::id)
                .toList();
    }

    static Stream<Arguments> codesAndSeeds() {
        return codes().stream().flatMap(code -> seeds().mapToObj(seed -> Arguments.of(code, seed)));
    }

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    static Building read(IfcBuilder ifc, Path folder) throws IOException, InputException {
        return Reviews.read(List.of(ifc.write(folder.resolve("model.ifc"))), Progress.NONE);
    }

    static Assessment check(Building building, String id, List<Entry> entries) throws InputException {
        EnergyCode code = Codes.get(id);
        return Checker.check(code, code.design(building, Answers.read(entries, code.catalogue())));
    }

    /** Of each finding by its id, and of each system by its name. */
    static Map<String, Verdict> verdicts(Assessment assessment) {
        Map<String, Verdict> verdicts = new TreeMap<>();
        assessment.getFindings().forEach(finding -> verdicts.put(finding.getId(), finding.getVerdict()));
        assessment
                .getSystems()
                .forEach(system -> verdicts.put(system.getSystem().getName(), system.getVerdict()));
        return verdicts;
    }
}
