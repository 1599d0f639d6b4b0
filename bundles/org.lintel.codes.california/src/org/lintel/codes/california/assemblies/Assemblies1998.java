package org.lintel.codes.california.assemblies;

import java.util.List;
import org.lintel.codes.california.Edition1998;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;

/** Where the thermal values of 1998 come from. */
public final class Assemblies1998 implements Chapter {

    @Override
    public List<Rule> rules() {
        return List.of();
    }

    @Override
    public List<DefaultTable<?>> defaultTables() {
        return List.of(
                FenestrationDefaults.uValues(
                        Edition1998.table("default-u"), Edition1998.table("default-u-adjustments")),
                FenestrationDefaults.solarHeatGains(Edition1998.table("default-shgc")));
    }
}
