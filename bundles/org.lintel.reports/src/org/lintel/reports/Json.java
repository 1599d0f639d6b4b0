package org.lintel.reports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.lintel.model.Element;
import org.lintel.model.values.Reading;
import org.lintel.units.Quantity;

/** The fields of a JSON document, streamed in the order written. A null is written as one. */
final class Json {
    interface Fields {
        void write(Json json) throws IOException;
    }

    interface FieldsOf<T> {
        void write(Json json, T item) throws IOException;
    }

    private final JsonGenerator out;

    private Json(JsonGenerator out) {
        this.out = out;
    }

    @SuppressWarnings("resource") // setPrettyPrinter returns the generator that is closed here.
    static byte[] document(Fields fields) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrettyPrinter layout = new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try (JsonGenerator out = new JsonFactory().createGenerator(bytes)) {
            out.setPrettyPrinter(layout);
            out.writeStartObject();
            fields.write(new Json(out));
            out.writeEndObject();
            out.writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    void text(String name, String text) throws IOException {
        out.writeStringField(name, text);
    }

    void flag(String name, boolean flag) throws IOException {
        out.writeBooleanField(name, flag);
    }

    void integer(String name, int number) throws IOException {
        out.writeNumberField(name, number);
    }

    /** In its base unit. JSON has no infinity, so that is null too. */
    void number(String name, Quantity<?> amount) throws IOException {
        if (amount == null || !Double.isFinite(amount.base())) {
            out.writeNullField(name);
        } else {
            out.writeNumberField(name, amount.base() + 0.0);
        }
    }

    /** The same fields of an amount on record. */
    void reading(Reading reading) throws IOException {
        out.writeNumberField("value", reading.value() + 0.0);
        text("unit", reading.unit());
    }

    /** The fields {@code value} and {@code unit}. */
    void amount(Quantity<?> amount) throws IOException {
        number("value", amount);
        text("unit", amount.dimension().baseUnit().symbol());
    }

    void texts(String name, List<String> texts) throws IOException {
        out.writeArrayFieldStart(name);
        for (String text : texts) {
            out.writeString(text);
        }
        out.writeEndArray();
    }

    void guid(String name, Element element) throws IOException {
        text(name, element == null ? null : element.getGuid());
    }

    void guids(String name, List<? extends Element> elements) throws IOException {
        texts(name, elements.stream().map(Element::getGuid).distinct().toList());
    }

    void object(String name, Fields fields) throws IOException {
        out.writeObjectFieldStart(name);
        fields.write(this);
        out.writeEndObject();
    }

    <T> void object(String name, T item, FieldsOf<T> fields) throws IOException {
        if (item == null) {
            out.writeNullField(name);
        } else {
            object(name, json -> fields.write(json, item));
        }
    }

    <T> void objects(String name, List<T> items, FieldsOf<T> fields) throws IOException {
        out.writeArrayFieldStart(name);
        for (T item : items) {
            out.writeStartObject();
            fields.write(this, item);
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
