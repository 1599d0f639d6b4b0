package org.lintel.inputs;

import java.util.List;
import org.lintel.model.Subject;
import org.lintel.model.values.Input;
import org.lintel.model.values.Target;

/**
 * An input that is missing for everything that one target reaches.
 *
 * @param subjects the building, the elements or the surfaces that wait for it
 * @param reasons the titles of the rules, or the problems, that wait for it
 */
public record Question(Target target, Input<?> input, List<Subject> subjects, List<String> reasons) {
    public Question {
        subjects = List.copyOf(subjects);
        reasons = List.copyOf(reasons);
    }
}
