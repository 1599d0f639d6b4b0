package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.rules.Codes;
import org.lintel.ui.items.ItemsView;
import org.lintel.ui.session.Setup;

class ItemsViewTest extends OnTheSample {
    @AfterEach
    void leaveTheView() throws PartInitException {
        Screen.window().getActivePage().showView(IPageLayout.ID_PROP_SHEET);
    }

    @Test
    void definesFillsInAndRemovesAnAirSystem() throws PartInitException {
        Screen.window().getActivePage().showView(ItemsView.ID);
        Tree tree = Screen.all(Screen.window().getShell(), Tree.class)
                .filter(one -> one.getColumnCount() > 0
                        && "What".equals(one.getColumn(0).getText()))
                .findFirst()
                .orElseThrow();
        Hands.enter(Screen.row(tree, "Air systems"), "AHU-1, AHU-2");
        Hands.enter(Screen.row(tree, "Design supply air"), "2000");
        Hands.escape(tree);
        assertEquals("2,000 cfm", Screen.text(Screen.row(tree, "Design supply air"), 1));
        assertEquals(
                List.of("air-system:AHU-1"),
                session.setup().inputs().stream()
                        .map(entry -> entry.target().toString())
                        .toList());

        Screen.click(Screen.row(tree, "AHU-1"));
        Hands.key(tree, SWT.DEL);
        Hands.awaitCheck();
        assertEquals("AHU-2", Screen.text(Screen.row(tree, "Air systems"), 1));
        assertEquals(List.of(), session.setup().inputs());
    }

    @Test
    void whatOnlyOneCodeTakesWaitsWhileAnotherIsChosen() throws InputException {
        Entry wall = new Entry(Target.parse("kind:wall"), "u-value", "0.3", "", "", "test");
        Entry air = new Entry(Target.parse("air-system:AHU-1"), "supply-air", "900", "", "", "test");
        Setup california = office("12");
        List<Entry> all = Stream.concat(california.entries().stream(), Stream.of(wall, air))
                .toList();
        await(session.apply(new Setup(california.code(), all)));

        await(session.apply(session.setup().under(Codes.get("ashrae-90.1-2022"), List.of())));
        assertEquals(List.of(wall), session.setup().inputs());

        await(session.apply(session.setup()
                .under(
                        california.code().orElseThrow(),
                        session.review().orElseThrow().getUnusedEntries())));
        assertEquals(Set.copyOf(all), Set.copyOf(session.setup().entries()));
    }
}
