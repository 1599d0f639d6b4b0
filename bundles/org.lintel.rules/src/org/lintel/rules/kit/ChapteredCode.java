package org.lintel.rules.kit;

import java.util.List;
import java.util.function.Function;
import org.lintel.design.Catalogue;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.advice.Lever;

/** A code made of chapters. They are read on first use, so that an installed code costs nothing until it is chosen. */
public abstract class ChapteredCode implements EnergyCode {
    private List<Chapter> chapters;
    private List<Rule> rules;
    private List<CompliancePath> paths;
    private Catalogue catalogue;

    /** Called once. */
    protected abstract List<Chapter> readChapters();

    @Override
    public final synchronized List<Rule> rules() {
        if (rules == null) {
            rules = gather(Chapter::rules);
        }
        return rules;
    }

    @Override
    public final synchronized Catalogue catalogue() {
        if (catalogue == null) {
            catalogue = EnergyCode.super.catalogue();
        }
        return catalogue;
    }

    @Override
    public final List<Input<?>> declared() {
        return gather(Chapter::declared);
    }

    @Override
    public final synchronized List<CompliancePath> paths() {
        if (paths == null) {
            paths = gather(Chapter::paths);
        }
        return paths;
    }

    @Override
    public final List<DefaultTable<?>> defaultTables() {
        return gather(Chapter::defaultTables);
    }

    @Override
    public final List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return gather(chapter -> chapter.worksheets(check, assessment));
    }

    @Override
    public final List<Lever<?>> levers() {
        return gather(Chapter::levers);
    }

    private <T> List<T> gather(Function<Chapter, List<T>> share) {
        return chapters().stream().map(share).flatMap(List::stream).distinct().toList();
    }

    private synchronized List<Chapter> chapters() {
        if (chapters == null) {
            chapters = readChapters();
        }
        return chapters;
    }
}
