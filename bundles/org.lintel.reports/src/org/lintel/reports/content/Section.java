package org.lintel.reports.content;

import java.util.List;

/** A numbered part of a report. One without blocks is left out. */
public record Section(String title, List<Block> blocks) {
    public Section {
        blocks = List.copyOf(blocks);
    }
}
