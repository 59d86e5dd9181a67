package org.lapwing.ui.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.plugins.internal.Plugin;
import org.lapwing.plugins.internal.PluginException;
import org.lapwing.plugins.internal.Plugins;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.task.FileField;
import org.lapwing.ui.internal.task.TaskDialog;

/** The user's plug-ins, each with its state and the reasons for a failure. */
public final class PluginList {
  private final TaskDialog dialog = TaskDialog.small("Plug-ins");
  private final FileField jar = new FileField(dialog::refresh, Optional::empty, "*.jar");

  private PluginList() {}

  /** Opens the list. */
  public static void open() {
    PluginList task = new PluginList();
    task.dialog
        .step(task::fields, () -> (out, progress) -> task.list(out))
        .button("Install", task::install)
        .open();
  }

  private void fields(Form form) {
    form.section(
        "Install a method",
        true,
        section -> {
          section.prose(text -> text.line(Icon.WARNING).text(Plugins.RIGHTS));
          jar.addTo(section);
        });
  }

  private void install() {
    if (jar.isBlank()) {
      Dialogs.refuse("Install Plug-in", "Choose the plug-in's jar first.");
      return;
    }
    Path file = jar.path();
    if (Dialogs.choice("Install Plug-in", file + "\n\n" + Plugins.RIGHTS, "Cancel", "Install")
        == 1) {
      change("Installed", plugins -> plugins.install(file));
    }
  }

  private void remove(Plugin plugin) {
    String loss =
        "A joint that relies on a method of "
            + plugin.id()
            + " keeps its settings, but has no verdict without it.";
    if (Dialogs.choice("Remove Plug-in", loss, "Cancel", "Remove") == 1) {
      change("Removed", plugins -> plugins.remove(plugin.id()));
    }
  }

  private interface Step {
    Plugin take(Plugins plugins) throws PluginException;
  }

  private void change(String done, Step step) {
    dialog.ask(
        (out, progress) -> {
          try {
            Plugin changed = step.take(Plugins.ofUser(out.engine().methods()));
            out.headline(
                    Icon.HOLDS, "{} {}. This takes effect at the next start.", done, changed.id())
                .link("Restart now", this::restart);
          } catch (PluginException e) {
            out.line(Icon.ERROR, "{}", String.valueOf(e.getMessage()));
          }
          list(out);
        });
  }

  private void restart() {
    dialog.close();
    Display.getCurrent().asyncExec(PlatformUI.getWorkbench()::restart);
  }

  private void list(DocumentPage out) {
    Methods methods = out.engine().methods();
    Plugins plugins = Plugins.ofUser(methods);
    try {
      List<Plugin> all = plugins.list();
      if (all.isEmpty()) {
        out.line(Icon.INFO, "No plug-in is installed.");
      }
      for (Plugin plugin : all) {
        Icon state = plugin.awaitsRestart() ? Icon.STALE : Icon.HOLDS;
        out.headline(
                plugin.faults().isEmpty() ? state : Icon.ERROR,
                "{} {}",
                plugin.id(),
                plugin.version())
            .link("Remove", () -> remove(plugin))
            .line("{}", Prose.capital(plugin.state()));
        if (!plugin.methods().isEmpty()) {
          out.line("Methods: {}", String.join(", ", plugin.methods()));
        }
      }
      methods.rejected().stream()
          .filter(
              rejection -> all.stream().noneMatch(plugin -> plugin.id().equals(rejection.bundle())))
          .forEach(rejection -> out.line(Icon.ERROR, "{}", rejection.text()));
      out.line(Icon.OPEN, "Plug-ins are kept in {}", plugins.folder().toString());
    } catch (PluginException e) {
      out.line(Icon.ERROR, "{}", String.valueOf(e.getMessage()));
    }
  }
}
