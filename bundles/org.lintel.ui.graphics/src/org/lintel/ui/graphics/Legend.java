package org.lintel.ui.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lintel.model.Verdict;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.plan.Fill;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.units.Angle;

/** What the colours of a picture mean, in as many lines as that takes. */
public final class Legend {
    /** @param fill null for a remark without a colour */
    public record Key(String text, Fill fill) {}

    public static final List<Key> VERDICTS = Stream.concat(
                    Stream.of(Verdict.FAIL, Verdict.UNDETERMINED, Verdict.PASS)
                            .map(verdict -> new Key(Words.verdict(verdict), Fill.of(verdict))),
                    Stream.of(new Key("No verdict", Fill.SOLID)))
            .toList();

    private static final int SWATCH = 14;

    private final Composite strip;
    private List<Key> shown = List.of();

    public Legend(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        RowLayout layout = new RowLayout();
        layout.marginLeft = 6;
        layout.spacing = 2;
        strip.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(strip);
    }

    /** Also says so if the north arrow cannot be relied on. */
    public void show(List<Key> colours, Outcome outcome) {
        List<Key> keys = new ArrayList<>(colours);
        Optional<Value.Known<Angle>> north =
                outcome.design().setting(Settings.TRUE_NORTH).known();
        if (north.isEmpty() || !north.get().assumptions().isEmpty()) {
            keys.add(new Key(north.isEmpty() ? "North is not known" : "North is assumed", null));
        }
        if (!keys.equals(shown)) {
            shown = keys;
            Arrays.stream(strip.getChildren()).forEach(Control::dispose);
            keys.forEach(this::add);
            strip.getParent().layout(true, true);
        }
    }

    private void add(Key key) {
        Composite entry = new Composite(strip, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 0)
                .extendedMargins(0, 10, 0, 0)
                .applyTo(entry);
        if (key.fill() != null) {
            Canvas swatch = new Canvas(entry, SWT.NONE);
            GridDataFactory.swtDefaults().hint(SWATCH, SWATCH).applyTo(swatch);
            swatch.addListener(SWT.Paint, event -> {
                Rectangle area = swatch.getClientArea();
                event.gc.setBackground(Theme.colour(key.fill().colour()));
                event.gc.fillRectangle(area);
                Patterns.draw(event.gc, key.fill(), area);
                event.gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
            });
        }
        new Label(entry, SWT.NONE).setText(key.text());
    }
}
