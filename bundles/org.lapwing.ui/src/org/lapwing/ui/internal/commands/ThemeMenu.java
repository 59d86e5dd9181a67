package org.lapwing.ui.internal.commands;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Theme;

/** The items of View, Theme. */
public final class ThemeMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Arrays.stream(Theme.values()).map(ThemeMenu::itemOf).toArray(IContributionItem[]::new);
  }

  private static IContributionItem itemOf(Theme theme) {
    Action action =
        new Action(
            "&" + Prose.capital(theme.name().toLowerCase(Locale.ROOT)), IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked() && theme != Theme.chosen()) {
              choose(theme);
            }
          }
        };
    action.setChecked(theme == Theme.chosen());
    return new ActionContributionItem(action);
  }

  private static void choose(Theme theme) {
    theme.choose();
    String news = "The theme changes when Lapwing is next started.";
    if (Dialogs.choice("Theme", news, "Later", "Restart Now") == 1) {
      PlatformUI.getWorkbench().restart();
    }
  }
}
