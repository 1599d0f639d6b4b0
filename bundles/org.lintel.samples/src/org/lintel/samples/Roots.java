package org.lintel.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lintel.samples.StepFile.Token;

/** Writes entities that start with the four attributes of IfcRoot. */
final class Roots {
    private final StepFile step;
    private final GlobalIds ids;
    private final Token history;

    Roots(StepFile step, IfcBuilder model) {
        this.step = step;
        ids = new GlobalIds(model.name);
        history = model.schema == Schema.IFC2X3 ? history() : null;
    }

    Token add(String entity, String guid, String name, List<?> rest) {
        List<Object> attributes = new ArrayList<>(Arrays.asList(guid, history, name, null));
        attributes.addAll(rest);
        return step.add(entity, attributes.toArray());
    }

    /** For an entity whose GlobalId no test needs. */
    Token named(String entity, String name, Object... rest) {
        return add(entity, ids.next(entity), name, Arrays.asList(rest));
    }

    void relate(String relationship, Object first, Object second) {
        named(relationship, null, first, second);
    }

    private Token history() {
        Token person = step.add("IFCPERSON", null, "Lintel", null, null, null, null, null, null);
        Token organisation = step.add("IFCORGANIZATION", null, "Lintel", null, null, null);
        Token user = step.add("IFCPERSONANDORGANIZATION", person, organisation, null);
        Token program = step.add("IFCAPPLICATION", organisation, "1", ModelWriter.PROGRAM, ModelWriter.PROGRAM);
        return step.add("IFCOWNERHISTORY", user, program, null, StepFile.enumeration("NOCHANGE"), null, null, null, 0);
    }
}
