package org.lintel.reports.content;

import java.util.List;
import org.lintel.model.Verdict;
import org.lintel.plan.Drawing;

/** Something that takes the width of the page. */
public sealed interface Block
        permits Table,
                Block.Heading,
                Block.Paragraph,
                Block.Facts,
                Block.Banner,
                Block.Figure,
                Block.Picture,
                Block.Signatures {

    /** @param lead a few words that start it in bold; may be empty */
    record Paragraph(String lead, String text) implements Block {
        public Paragraph(String text) {
            this("", text);
        }
    }

    /** Over the tables of one form, say. */
    record Heading(String text, String note) implements Block {}

    record Fact(String label, String text) {}

    record Facts(List<Fact> facts) implements Block {}

    /** The verdict of the whole. */
    record Banner(Verdict verdict, String headline, String text) implements Block {}

    record Figure(String title, Drawing drawing) implements Block {}

    record Picture(String title, byte[] png) implements Block {}

    /** Lines to be filled in by hand, for each of these people. */
    record Signatures(String statement, List<String> signers) implements Block {}
}
