package org.lapwing.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.studies.internal.Studies;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.Session;

/** The items of the Study menu: every study, its presets, and those that the project keeps. */
public final class StudyMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchPage page = Projects.page();
    List<IContributionItem> items = new ArrayList<>();
    for (Study study : Studies.all()) {
      items.add(item(study.description().title(), () -> StudyView.show(page, study)));
      for (Map.Entry<String, ParameterValues> preset : study.presets().entrySet()) {
        Runnable show = () -> StudyView.show(page, study).fill(preset.getValue(), Optional.empty());
        items.add(item(preset.getKey(), show));
      }
    }
    List<StudyEntry> kept =
        Session.of(page.getWorkbenchWindow())
            .project()
            .<List<StudyEntry>>map(project -> project.model().getStudies())
            .orElse(List.of());
    if (!kept.isEmpty()) {
      items.add(new Separator());
    }
    kept.forEach(entry -> items.add(item(Labels.nameOf(entry), () -> StudyView.show(page, entry))));
    return items.toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(String text, Runnable action) {
    return Labels.menuItem(
        text,
        () -> {
          PendingText.commit();
          action.run();
        });
  }
}
