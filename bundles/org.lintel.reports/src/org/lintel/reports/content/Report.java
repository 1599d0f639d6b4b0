package org.lintel.reports.content;

import java.util.List;

/**
 * A document. Its first section is the title page.
 *
 * @param subject what every page is headed with: the project and the code
 * @param imprint what every page ends with: the program and the date
 */
public record Report(String title, String subject, String imprint, Paper paper, List<Section> sections) {
    public Report {
        sections = List.copyOf(sections);
    }
}
