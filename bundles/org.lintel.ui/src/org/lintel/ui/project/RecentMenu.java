package org.lintel.ui.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.lintel.ui.labels.Words;

/** The items of the menu of recent projects. */
public final class RecentMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<Action> actions = new ArrayList<>();
        for (Path project : RecentProjects.list()) {
            // An action takes what follows its last @ for a key.
            String label = Words.literal(project.getFileName() + "  (" + project.getParent() + ")") + "@";
            actions.add(new Action("&" + (actions.size() + 1) + "  " + label) {
                @Override
                public void run() {
                    new Opener(PlatformUI.getWorkbench()
                                    .getActiveWorkbenchWindow()
                                    .getShell())
                            .open(List.of(project));
                }
            });
        }
        if (actions.isEmpty()) {
            actions.add(new Action("None") {});
            actions.get(0).setEnabled(false);
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
