package org.lintel.codes.california.assemblies;

import java.util.List;

/** The layers that a reviewer entered, with the text that they were read from. */
record BuildUp(String text, List<Course> courses) {}
