package org.lintel.model.values;

import org.lintel.model.Verdict;

/** A compliance path that was tried, and how the rules of that path alone came out. */
public record PathTried(String path, Verdict verdict) {}
