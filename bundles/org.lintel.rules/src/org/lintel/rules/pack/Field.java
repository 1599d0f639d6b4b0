package org.lintel.rules.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lintel.inputs.Encodings;
import org.lintel.model.values.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A value in a pack's file. It knows its line, so that every refusal can name it. */
record Field(Path file, Node node) {
    private static final int MOST_BYTES = 2_000_000;

    /** Reads text, for a caller that names the field at fault. */
    interface Reader<T> {
        T read(String text) throws InputException;
    }

    /** Nothing is constructed from the text but its tree of nodes. JSON is YAML, apart from its tabs. */
    static Field root(Path file, String text) throws InputException {
        boolean json = text.stripLeading().startsWith("{");
        LoadSettings settings =
                LoadSettings.builder().setMaxAliasesForCollections(50).build();
        try {
            return new Field(
                    file,
                    new Compose(settings)
                            .composeString(json ? text.replace('\t', ' ') : text)
                            .orElseThrow(() -> new InputException(file + ": it is empty")));
        } catch (MarkedYamlEngineException malformed) {
            int line = malformed.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            throw new InputException(file + " line " + line + ": " + explained(malformed), malformed);
        } catch (YamlEngineException | StackOverflowError unreadable) {
            throw new InputException(file + ": it is not YAML or JSON, or is nested too deeply", unreadable);
        }
    }

    private static String explained(MarkedYamlEngineException malformed) {
        String problem = malformed.getProblem();
        if (problem.contains("alias") || String.valueOf(malformed.getContext()).contains("alias")) {
            return "a value that begins with * needs quotes";
        }
        return problem.contains("another document") ? "a file holds one pack, and a second begins here" : problem;
    }

    static String contents(Path file) throws InputException {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file + ": no such rule pack");
            } else if (Files.size(file) > MOST_BYTES) {
                throw new InputException(file + ": a rule pack may have at most 2 MB");
            }
            return unicode(file, Files.readAllBytes(file));
        } catch (IOException unreadable) {
            throw new InputException(file + ": it cannot be read", unreadable);
        }
    }

    /** A name that is read in the wrong code page would select nothing, and so switch its rule off. */
    private static String unicode(Path file, byte[] bytes) throws InputException {
        String text = Encodings.decode(bytes);
        int line = 1;
        for (int i = 0; text.length() == bytes.length && i < bytes.length; i++) {
            if (bytes[i] < 0) {
                throw new InputException(file + " line " + line + ": this is not UTF-8; save the pack as UTF-8");
            }
            line += bytes[i] == '\n' ? 1 : 0;
        }
        return text;
    }

    InputException fault(String why) {
        return new InputException(
                file + " line " + (node.getStartMark().map(Mark::getLine).orElse(0) + 1) + ": " + why);
    }

    String text() throws InputException {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue().strip();
        }
        throw fault("a value is expected here");
    }

    <T> T as(Reader<T> reader) throws InputException {
        String text = text();
        try {
            return reader.read(text);
        } catch (InputException refusal) {
            throw fault(refusal.getMessage());
        }
    }

    /** A single value is a list of one. */
    List<Field> items() throws InputException {
        if (!(node instanceof SequenceNode list)) {
            return List.of(this);
        } else if (list.getValue().isEmpty()) {
            throw fault("the list is empty");
        }
        return list.getValue().stream().map(item -> new Field(file, item)).toList();
    }

    <T> List<T> each(Reader<T> reader) throws InputException {
        List<T> values = new ArrayList<>();
        for (Field item : items()) {
            values.add(item.as(reader));
        }
        return values;
    }

    /** @param allowed the keys that it may have; none for any. A misspelt key would silently loosen a rule. */
    Map<String, Field> members(String... allowed) throws InputException {
        if (!(node instanceof MappingNode mapping)) {
            throw fault("keys with values are expected here");
        }
        Map<String, Field> members = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            Field key = new Field(file, pair.getKeyNode());
            String word = key.text().toLowerCase(Locale.ROOT).replace('_', '-');
            if (allowed.length > 0 && !List.of(allowed).contains(word)) {
                throw key.fault("unknown key '" + key.text() + "'; the keys are " + String.join(", ", allowed));
            } else if (members.put(word, new Field(file, pair.getValueNode())) != null) {
                throw key.fault("'" + word + "' is given twice");
            }
        }
        return members;
    }

    Field required(String key) throws InputException {
        Field member = members().get(key);
        if (member == null) {
            throw fault("'" + key + "' is missing");
        }
        return member;
    }

    String textOr(String key, String fallback) throws InputException {
        Field member = members().get(key);
        return member == null ? fallback : member.text();
    }
}
