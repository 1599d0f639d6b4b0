package org.lintel.reports.formats;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.plan.Drawing;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Report;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;

/** Turns a report into the markup that HTML and PDF share. */
final class Typesetter {

    record Part(int number, String title, String body) {}

    record Document(Report report, String style, boolean paged, String cover, List<Part> parts) {}

    record Lettering(String text, String style) {}

    record FigureView(String title, String size, String graphic, List<Lettering> labels) {}

    record PictureView(String title, String data) {}

    record Run(boolean wide, String body) {}

    /** The box in which a label is centred; any width serves that is more than a label's. */
    private static final double LABEL_BOX = 400;

    private final Templates templates = new Templates();
    private final Report report;
    private final Medium medium;
    private final String cover;
    private final List<Part> parts = new ArrayList<>();

    Typesetter(Report report, Medium medium) {
        this.report = report;
        this.medium = medium;
        cover = blocks(report.sections().get(0).blocks(), "");
        for (Section section : report.sections().subList(1, report.sections().size())) {
            if (!section.blocks().isEmpty()) {
                Part heading = new Part(parts.size() + 1, section.title(), "");
                String body = blocks(section.blocks(), templates.fill("part", heading));
                parts.add(new Part(heading.number(), heading.title(), body));
            }
        }
    }

    String document(String style) {
        return templates.fill(
                "report", new Document(report, Templates.read("report.css") + style, medium.isPaged(), cover, parts));
    }

    /** What leads up to a wide table goes on its sheet, and so do the tables that follow it under the same heading. */
    private String blocks(List<Block> blocks, String heading) {
        Map<List<Table.Column>, ColumnWidths> widths = blocks.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .collect(Collectors.groupingBy(
                        Table::columns, Collectors.collectingAndThen(Collectors.toList(), ColumnWidths::new)));
        List<Run> runs = new ArrayList<>();
        StringBuilder lead = new StringBuilder(heading);
        for (Block block : blocks) {
            if (block instanceof Table table) {
                for (TableView view :
                        TableView.of(table, widths.get(table.columns()), report.paper(), medium.isPaged())) {
                    boolean afterWide = lead.isEmpty()
                            && !runs.isEmpty()
                            && runs.get(runs.size() - 1).wide();
                    runs.add(new Run(view.wide() || afterWide, lead + templates.fill("table", view)));
                    lead.setLength(0);
                }
            } else if (block instanceof Block.Paragraph || block instanceof Block.Heading) {
                lead.append(block(block));
            } else {
                runs.add(new Run(false, lead + block(block)));
                lead.setLength(0);
            }
        }
        StringBuilder upright = new StringBuilder();
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < runs.size(); i++) {
            upright.append(runs.get(i).body());
            if (i == runs.size() - 1 || runs.get(i + 1).wide() != runs.get(i).wide()) {
                body.append(templates.fill("run", new Run(runs.get(i).wide(), upright.toString())));
                upright.setLength(0);
            }
        }
        return body.append(lead).toString();
    }

    private String block(Block block) {
        if (block instanceof Block.Figure figure) {
            return templates.fill("figure", figure(figure));
        }
        if (block instanceof Block.Picture picture) {
            return templates.fill(
                    "picture",
                    new PictureView(picture.title(), Base64.getEncoder().encodeToString(picture.png())));
        }
        return templates.fill(block.getClass().getSimpleName().toLowerCase(Locale.ROOT), block);
    }

    private FigureView figure(Block.Figure figure) {
        Drawing drawing = figure.drawing();
        String size = String.format(Locale.ROOT, "width:%.1fpt;height:%.1fpt", drawing.width(), drawing.height());
        List<Lettering> labels = drawing.labels().stream()
                .map(label -> new Lettering(
                        label.text(),
                        String.format(
                                Locale.ROOT,
                                "left:%.1fpt;top:%.1fpt;width:%.0fpt;font-size:%.1fpt;color:#%06x;font-weight:%s",
                                label.at().x - LABEL_BOX / 2,
                                label.at().y - label.size() * 0.6,
                                LABEL_BOX,
                                label.size(),
                                label.colour(),
                                label.bold() ? "bold" : "normal")))
                .toList();
        return new FigureView(figure.title(), size, medium.graphic(drawing), labels);
    }
}
