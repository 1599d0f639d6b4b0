package org.lintel.ui.graphics.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.lintel.model.Verdict;
import org.lintel.model.values.Settings;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.plan.ScaleBar;
import org.lintel.plan.Shape;
import org.lintel.plan.Tag;
import org.lintel.ui.graphics.Elements;
import org.lintel.ui.graphics.Theme;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Marks;
import org.lintel.ui.session.Outcome;
import org.lintel.units.Angle;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Envelope;

/** Writes over a plan: the names of rooms, the marks of verdicts, the scale and the north arrow. Nothing overlaps. */
final class Annotations {
    private static final int MARK = 16;
    /** What does not fail has a mark only when it is this long on the screen, or the marks would hide the plan. */
    private static final int ROOM_FOR_A_MARK = 70;

    private final GC gc;
    private final Sheet sheet;
    private final Theme theme;
    private final Outcome outcome;
    private final List<Rectangle> taken = new ArrayList<>();

    Annotations(GC gc, Sheet sheet, Theme theme, Outcome outcome) {
        this.gc = gc;
        this.sheet = sheet;
        this.theme = theme;
        this.outcome = outcome;
    }

    void paint(Plan plan) {
        gc.setForeground(Theme.colour(theme.ink()));
        gc.setBackground(Theme.colour(theme.paper()));
        List<Shape> worstFirst = plan.shapes().stream()
                .filter(shape -> sheet.extent().contains(plan.tag(shape).at()))
                .sorted(Comparator.comparing(shape -> verdict(shape).orElse(Verdict.NOT_APPLICABLE), Marks.WORST_FIRST))
                .toList();
        worstFirst.stream().filter(shape -> shape.layer() == Layer.ROOM).forEach(room -> name(room, plan.tag(room)));
        worstFirst.stream().filter(shape -> shape.layer() != Layer.ROOM).forEach(shape -> mark(shape, plan.tag(shape)));
        scale();
        outcome.design().setting(Settings.TRUE_NORTH).optional().ifPresent(this::north);
    }

    private Optional<Verdict> verdict(Shape shape) {
        return Elements.verdict(shape.element(), outcome.marks());
    }

    /** The mark, and under it as many words of the name as there is room for. */
    private void name(Shape room, Tag tag) {
        Optional<Verdict> verdict = verdict(room);
        int line = gc.getFontMetrics().getHeight();
        int mark = verdict.isPresent() ? MARK : 0;
        double depth = room.area().getEnvelopeInternal().getHeight() * sheet.scale();
        List<String> lines = wrapped(Words.name(room.element()), tag.width() * sheet.scale() - 2).stream()
                .limit(Math.max(0, Math.min(3, (long) (depth - mark) / line)))
                .toList();
        int width =
                lines.stream().mapToInt(text -> gc.stringExtent(text).x).max().orElse(mark);
        Rectangle box = centred(tag, width, mark + line * lines.size());
        if (claim(box)) {
            verdict.ifPresent(known -> gc.drawImage(Icon.of(known).image(), box.x + (width - MARK) / 2, box.y));
            for (int i = 0; i < lines.size(); i++) {
                int length = gc.stringExtent(lines.get(i)).x;
                int left = box.x + (width - length) / 2;
                gc.setAlpha(170);
                gc.fillRoundRectangle(left - 2, box.y + mark + i * line, length + 4, line, 4, 4);
                gc.setAlpha(255);
                gc.drawString(lines.get(i), left, box.y + mark + i * line, true);
            }
        }
    }

    /** Stops at the first word that is too wide. */
    private List<String> wrapped(String name, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : name.split(" ")) {
            int last = lines.size() - 1;
            if (last >= 0 && gc.stringExtent(lines.get(last) + " " + word).x <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else if (gc.stringExtent(word).x <= width) {
                lines.add(word);
            } else {
                break;
            }
        }
        return lines;
    }

    private void mark(Shape shape, Tag tag) {
        Envelope box = shape.area().getEnvelopeInternal();
        double length = Math.max(box.getWidth(), box.getHeight()) * sheet.scale();
        Rectangle place = centred(tag, MARK, MARK);
        verdict(shape)
                .filter(verdict -> verdict == Verdict.FAIL
                        || length > ROOM_FOR_A_MARK && shape.layer().compareTo(Layer.CUT) >= 0)
                .ifPresent(verdict -> {
                    if (shape.layer() == Layer.FIXTURE) {
                        cross(tag, (int) Math.max(2, length / 4));
                    } else if (claim(place)) {
                        gc.drawImage(Icon.of(verdict).image(), place.x, place.y);
                    }
                });
    }

    private void cross(Tag tag, int arm) {
        Rectangle box = centred(tag, 2 * arm, 2 * arm);
        if (claim(box)) {
            gc.drawLine(box.x, box.y, box.x + box.width, box.y + box.height);
            gc.drawLine(box.x, box.y + box.height, box.x + box.width, box.y);
        }
    }

    private void scale() {
        ScaleBar bar = ScaleBar.within(Length.METRES.of(140 / sheet.scale()), outcome.units());
        int end = 12 + (int) Math.round(bar.length().in(Length.METRES) * sheet.scale());
        int base = sheet.size().y - 10;
        int line = gc.getFontMetrics().getHeight();
        gc.fillRoundRectangle(6, base + 2 - line, end + gc.stringExtent(bar.text()).x + 4, line + 4, 6, 6);
        gc.setLineWidth(2);
        gc.drawPolyline(new int[] {12, base - 7, 12, base, end, base, end, base - 7});
        gc.drawString(bar.text(), end + 6, base + 4 - line);
    }

    private void north(Angle north) {
        double[] outline = {0, 11, 6, -11, 0, -6, -6, -11, 0, 21};
        double sine = Math.sin(north.in(Angle.RADIANS));
        double cosine = Math.cos(north.in(Angle.RADIANS));
        int[] turned = new int[outline.length];
        for (int i = 0; i < outline.length; i += 2) {
            turned[i] = sheet.size().x - 32 + (int) Math.round(outline[i] * cosine + outline[i + 1] * sine);
            turned[i + 1] = 32 + (int) Math.round(outline[i] * sine - outline[i + 1] * cosine);
        }
        gc.setAlpha(215);
        gc.fillOval(sheet.size().x - 60, 4, 56, 56);
        gc.setAlpha(255);
        gc.setBackground(Theme.colour(theme.ink()));
        gc.fillPolygon(Arrays.copyOf(turned, 8));
        Point letter = gc.stringExtent("N");
        gc.drawString("N", turned[8] - letter.x / 2, turned[9] - letter.y / 2, true);
    }

    private Rectangle centred(Tag tag, int width, int height) {
        return new Rectangle(
                Math.round(sheet.x(tag.at())) - width / 2, Math.round(sheet.y(tag.at())) - height / 2, width, height);
    }

    private boolean claim(Rectangle box) {
        return taken.stream().noneMatch(box::intersects) && taken.add(box);
    }
}
