<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.lapwing.ui.internal.app.WorkbenchApplication"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.lapwing.ui.application" name="Lapwing">
      <property name="appName" value="Lapwing"/>
      <property name="cssTheme" value="org.lapwing.ui.light"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.lapwing.ui.light" label="Lapwing light" basestylesheeturi="css/light.css"/>
    <theme id="org.lapwing.ui.dark" label="Lapwing dark" basestylesheeturi="css/dark.css" os="linux,macosx"/>
    <theme id="org.lapwing.ui.dark" label="Lapwing dark" basestylesheeturi="css/dark-windows.css" os="win32"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lapwing.ui.perspective" name="Lapwing" class="org.lapwing.ui.internal.app.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.lapwing.ui.editors.project" name="Project" icon="icons/project.svg" class="org.lapwing.ui.internal.editor.ProjectEditor"/>
    <editor id="org.lapwing.ui.editors.start" name="Start" icon="icons/home.svg" class="org.lapwing.ui.internal.start.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.lapwing.ui.views.project" name="Project" icon="icons/tree.svg" class="org.lapwing.ui.internal.views.ProjectView"/>
    <view id="org.lapwing.ui.views.problems" name="Problems" icon="icons/problems.svg" class="org.lapwing.ui.internal.views.ProblemsView"/>
    <view id="org.lapwing.ui.study" name="Study" icon="icons/chart.svg" class="org.lapwing.ui.internal.study.StudyView" allowMultiple="true" restorable="false"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.lapwing.ui.newProject" name="New Project"/>
    <command id="org.lapwing.ui.open" name="Open..."/>
    <command id="org.lapwing.ui.newJoint" name="New Joint..."/>
    <command id="org.lapwing.ui.newLoadCase" name="New Load Case"/>
    <command id="org.lapwing.ui.newAdhesive" name="New Adhesive"/>
    <command id="org.lapwing.ui.newMaterial" name="New Material"/>
    <command id="org.lapwing.ui.newLaminate" name="New Laminate"/>
    <command id="org.lapwing.ui.duplicate" name="Duplicate"/>
    <command id="org.lapwing.ui.runSlow" name="Finish All Analyses"/>
    <command id="org.lapwing.ui.stop" name="Stop Analyses"/>
    <command id="org.lapwing.ui.units" name="US Units"/>
    <command id="org.lapwing.ui.filter" name="Filter Project"/>
    <command id="org.lapwing.ui.pin" name="Pin to Compare"/>
    <command id="org.lapwing.ui.showMethods" name="Compare"/>
    <command id="org.lapwing.ui.showChart" name="Chart"/>
    <command id="org.lapwing.ui.showMesh" name="Mesh"/>
    <command id="org.lapwing.ui.start" name="Start Page"/>
    <command id="org.lapwing.ui.methodHelp" name="Methods"/>
    <command id="org.lapwing.ui.about" name="About Lapwing"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lapwing.ui.newProject" icon="icons/new.svg"/>
    <image commandId="org.lapwing.ui.open" icon="icons/open.svg"/>
    <image commandId="org.lapwing.ui.newJoint" icon="icons/new-joint.svg"/>
    <image commandId="org.lapwing.ui.newLoadCase" icon="icons/load-case.svg"/>
    <image commandId="org.lapwing.ui.newAdhesive" icon="icons/adhesive.svg"/>
    <image commandId="org.lapwing.ui.newMaterial" icon="icons/material.svg"/>
    <image commandId="org.lapwing.ui.newLaminate" icon="icons/laminate.svg"/>
    <image commandId="org.lapwing.ui.duplicate" icon="icons/duplicate.svg"/>
    <image commandId="org.lapwing.ui.runSlow" icon="icons/run.svg"/>
    <image commandId="org.lapwing.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.lapwing.ui.pin" icon="icons/pin.svg"/>
    <image commandId="org.lapwing.ui.start" icon="icons/home.svg"/>
    <image commandId="org.lapwing.ui.methodHelp" icon="icons/help.svg"/>
    <image commandId="org.lapwing.ui.about" icon="icons/lapwing.svg"/>
  </extension>

  <!-- A scheme of our own leaves out the keys of the platform's wizards, searches and perspectives. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.lapwing.ui.keys" name="Lapwing"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+N" commandId="org.lapwing.ui.newProject"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+O" commandId="org.lapwing.ui.open"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+J" commandId="org.lapwing.ui.newJoint"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+L" commandId="org.lapwing.ui.newLoadCase"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+D" commandId="org.lapwing.ui.duplicate"/>
    <key schemeId="org.lapwing.ui.keys" sequence="F5" commandId="org.lapwing.ui.runSlow"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M2+F5" commandId="org.lapwing.ui.stop"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+U" commandId="org.lapwing.ui.units"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+K" commandId="org.lapwing.ui.pin"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+F" commandId="org.lapwing.ui.filter"/>
    <key schemeId="org.lapwing.ui.keys" sequence="F1" commandId="org.lapwing.ui.methodHelp"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.lapwing.ui.keys" sequence="F12" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+F7" commandId="org.eclipse.ui.window.nextView"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+PAGE_DOWN" commandId="org.eclipse.ui.part.nextPage"/>
    <key schemeId="org.lapwing.ui.keys" sequence="M1+PAGE_UP" commandId="org.eclipse.ui.part.previousPage"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="lapwing.file" label="File" mnemonic="F">
        <command commandId="org.lapwing.ui.newProject" mnemonic="N"/>
        <command commandId="org.lapwing.ui.open" mnemonic="O"/>
        <menu id="lapwing.recent" label="Open Recent" mnemonic="R">
          <dynamic id="lapwing.recent.files" class="org.lapwing.ui.internal.commands.RecentMenu"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="exchange" visible="true"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="lapwing.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.lapwing.ui.duplicate" mnemonic="u"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D" icon="icons/remove.svg"/>
        <separator name="groups" visible="true"/>
        <dynamic id="lapwing.edit.groups" class="org.lapwing.ui.internal.groups.GroupMenu"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.lapwing.ui.filter" mnemonic="F"/>
      </menu>
      <menu id="lapwing.design" label="Design" mnemonic="D">
        <command commandId="org.lapwing.ui.newJoint" mnemonic="J"/>
        <command commandId="org.lapwing.ui.newLoadCase" mnemonic="L"/>
        <command commandId="org.lapwing.ui.newAdhesive" mnemonic="A"/>
        <command commandId="org.lapwing.ui.newMaterial" mnemonic="M"/>
        <command commandId="org.lapwing.ui.newLaminate" mnemonic="t"/>
        <separator name="tasks" visible="true"/>
        <separator name="studies" visible="true"/>
        <command commandId="org.lapwing.ui.pin" mnemonic="i"/>
        <separator name="analyses" visible="true"/>
        <command commandId="org.lapwing.ui.runSlow" mnemonic="F"/>
        <command commandId="org.lapwing.ui.stop" mnemonic="p"/>
      </menu>
      <menu id="lapwing.view" label="View" mnemonic="V">
        <command commandId="org.lapwing.ui.units" mnemonic="U" style="toggle"/>
        <menu id="lapwing.theme" label="Theme" mnemonic="T">
          <dynamic id="lapwing.theme.choices" class="org.lapwing.ui.internal.commands.ThemeMenu"/>
        </menu>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Project" icon="icons/tree.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lapwing.ui.views.project"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" icon="icons/problems.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lapwing.ui.views.problems"/>
        </command>
        <command commandId="org.lapwing.ui.showMethods" icon="icons/compare.svg"/>
        <command commandId="org.lapwing.ui.showChart" icon="icons/chart.svg"/>
        <command commandId="org.lapwing.ui.showMesh" icon="icons/mesh.svg"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore" mnemonic="x"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout..." mnemonic="R"/>
      </menu>
      <menu id="lapwing.help" label="Help" mnemonic="H">
        <command commandId="org.lapwing.ui.start" mnemonic="S"/>
        <command commandId="org.lapwing.ui.methodHelp" mnemonic="M"/>
        <separator name="more" visible="true"/>
        <separator name="about" visible="true"/>
        <command commandId="org.lapwing.ui.about" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="lapwing.toolbar">
        <command commandId="org.lapwing.ui.newProject"/>
        <command commandId="org.lapwing.ui.open"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
        <separator name="new" visible="true"/>
        <command commandId="org.lapwing.ui.newJoint" label="New Joint" mode="FORCE_TEXT"/>
        <separator name="tasks" visible="true"/>
        <separator name="units" visible="true"/>
        <command commandId="org.lapwing.ui.units" style="toggle"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.lapwing.ui.views.project">
      <command commandId="org.lapwing.ui.newJoint" mnemonic="J"/>
      <command commandId="org.lapwing.ui.newLoadCase" mnemonic="L"/>
      <command commandId="org.lapwing.ui.newAdhesive" mnemonic="A"/>
      <command commandId="org.lapwing.ui.newMaterial" mnemonic="M"/>
      <command commandId="org.lapwing.ui.newLaminate" mnemonic="t"/>
      <separator name="clipboard" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
      <command commandId="org.lapwing.ui.duplicate" mnemonic="u"/>
      <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D" icon="icons/remove.svg"/>
      <separator name="groups" visible="true"/>
      <dynamic id="lapwing.popup.groups" class="org.lapwing.ui.internal.groups.GroupMenu"/>
      <separator name="studies" visible="true"/>
      <command commandId="org.lapwing.ui.pin" mnemonic="i"/>
    </menuContribution>
  </extension>

  <extension-point id="chartRenderers" name="Chart renderers" schema="schema/chartRenderers.exsd"/>

  <!-- Guided tasks and exchange. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.lapwing.ui.sizeBond" name="Size a Bond..."/>
    <command id="org.lapwing.ui.designAgainstDebonding" name="Design Against Debonding..."/>
    <command id="org.lapwing.ui.calibrate" name="Calibrate on Coupons..."/>
    <command id="org.lapwing.ui.template" name="Template..."/>
    <command id="org.lapwing.ui.exportJoints" name="Joints..."/>
    <command id="org.lapwing.ui.exportResults" name="Results..."/>
    <command id="org.lapwing.ui.report" name="Report..."/>
    <command id="org.lapwing.ui.deck" name="Finite-Element Deck..."/>
    <command id="org.lapwing.ui.card" name="Material Card for Abaqus..."/>
    <command id="org.lapwing.ui.diff" name="Compare with Another Version..."/>
    <command id="org.lapwing.ui.plugins" name="Plug-ins..."/>
    <command id="org.lapwing.ui.import" name="Import a Spreadsheet..."/>
    <command id="org.lapwing.ui.importModel" name="Import Model Results..."/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lapwing.ui.sizeBond" icon="icons/size.svg"/>
    <image commandId="org.lapwing.ui.designAgainstDebonding" icon="icons/debond.svg"/>
    <image commandId="org.lapwing.ui.report" icon="icons/report.svg"/>
    <image commandId="org.lapwing.ui.deck" icon="icons/mesh.svg"/>
    <image commandId="org.lapwing.ui.diff" icon="icons/compare.svg"/>
    <image commandId="org.lapwing.ui.import" icon="icons/import.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:lapwing.file?after=exchange">
      <command commandId="org.lapwing.ui.import" mnemonic="I"/>
      <command commandId="org.lapwing.ui.importModel" mnemonic="M"/>
      <menu id="lapwing.export" label="Export" mnemonic="E" icon="icons/export.svg">
        <command commandId="org.lapwing.ui.exportJoints" mnemonic="J"/>
        <command commandId="org.lapwing.ui.exportResults" mnemonic="R"/>
        <command commandId="org.lapwing.ui.deck" mnemonic="D"/>
        <command commandId="org.lapwing.ui.card" mnemonic="Q"/>
        <command commandId="org.lapwing.ui.template" mnemonic="T"/>
      </menu>
      <command commandId="org.lapwing.ui.report" mnemonic="p"/>
      <command commandId="org.lapwing.ui.diff" mnemonic="V"/>
    </menuContribution>
    <menuContribution locationURI="menu:lapwing.design?after=tasks">
      <command commandId="org.lapwing.ui.sizeBond" mnemonic="B"/>
      <command commandId="org.lapwing.ui.designAgainstDebonding" mnemonic="D"/>
      <command commandId="org.lapwing.ui.calibrate" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=lapwing.design">
      <menu id="lapwing.study" label="Study" mnemonic="S">
        <dynamic id="lapwing.study.all" class="org.lapwing.ui.internal.study.StudyMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:lapwing.help?after=more">
      <command commandId="org.lapwing.ui.plugins" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:lapwing.toolbar?after=tasks">
      <command commandId="org.lapwing.ui.sizeBond" label="Size a Bond" mode="FORCE_TEXT"/>
      <command commandId="org.lapwing.ui.designAgainstDebonding" label="Design Against Debonding" mode="FORCE_TEXT"/>
      <command commandId="org.lapwing.ui.report" label="Report" mode="FORCE_TEXT"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.lapwing.ui.views.project?after=studies">
      <menu id="lapwing.popup.study" label="Study" mnemonic="S">
        <dynamic id="lapwing.popup.study.all" class="org.lapwing.ui.internal.study.StudyMenu"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
