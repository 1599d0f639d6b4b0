package org.lintel.ifc.process;

/** The first byte of each value in a message. */
enum Tag {
    /** A text, list or record sent earlier in the message, by its number. */
    REPEAT,
    TEXT,
    LIST,
    RECORD,
    ENUM,
    INT,
    DOUBLE,
    TRUE,
    FALSE,
    SOME,
    NONE,
    SOME_INT,
    NO_INT,
    SOME_DOUBLE,
    NO_DOUBLE,
    MATRIX,
    MESH
}
