package org.lintel.review.cache;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** How the values of one type are stored. */
record Codec(BiConsumer<Sink, Object> writer, Function<Tap, Object> reader) {
    static <T> Codec of(Class<T> type, BiConsumer<Sink, T> writer, Function<Tap, T> reader) {
        return new Codec((sink, value) -> writer.accept(sink, type.cast(value)), reader::apply);
    }

    void write(Sink sink, Object value) {
        writer.accept(sink, value);
    }

    Object read(Tap tap) {
        return reader.apply(tap);
    }
}
