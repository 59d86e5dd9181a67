package org.lapwing.model.internal.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Element;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.ProjectPackage;

/**
 * Gives nodes their meaning by the Ecore model. What it does not know is a fault, never dropped.
 */
final class ModelBinder {
  private static final int MOST_FAULTS = 50;
  private static final Pattern ID = Pattern.compile("[A-Za-z_][\\w.-]{0,63}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?|NaN|-?Infinity");

  private record Link(Element from, EReference reference, String id) {}

  private final String file;
  private final List<String> faults = new ArrayList<>();
  private final Map<String, Entry> entries = new HashMap<>();
  private final List<Link> links = new ArrayList<>();

  private ModelBinder(String file) {
    this.file = file;
  }

  static Project bind(Node root, String file) throws ProjectFileException {
    ModelBinder binder = new ModelBinder(file);
    Project project = (Project) binder.create(ProjectPackage.Literals.PROJECT, root);
    binder.links.forEach(binder::resolve);
    if (!binder.faults.isEmpty()) {
      throw new ProjectFileException(binder.faults);
    }
    project.setFormat(0);
    EntryOrder.restore(project);
    return project;
  }

  private Element create(EClass type, Node node) {
    Element element = (Element) ProjectFactory.eINSTANCE.create(type);
    element.setLine(node.line);
    node.forEachAttribute((name, text) -> setAttribute(element, name, text));
    if (!node.text.isEmpty()) {
      fault(node.line, "<" + node.name + "> holds the stray text " + quoted(node.text) + ".");
    }
    for (Node child : node.children()) {
      addChild(element, child);
    }
    node.dropChildren();
    if (element instanceof Entry entry) {
      register(entry);
    }
    if (element instanceof JointEntry joint) {
      if (node.get("type").isEmpty()) {
        fault(node.line, "The joint has no type.");
      }
      if (joint.getAdherend1() == null) {
        joint.setAdherend1(ProjectFactory.eINSTANCE.createAdherendPart());
      }
    }
    if (element instanceof Loading && node.get("loadCase").isEmpty()) {
      fault(node.line, "These loads name no loadCase.");
    }
    return element;
  }

  private void setAttribute(Element element, String name, String text) {
    if (element instanceof Project && (name.startsWith("xmlns") || name.equals("xmi:version"))) {
      return;
    }
    EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
    if (feature instanceof EReference reference && !reference.isContainment()) {
      links.add(new Link(element, reference, text));
    } else if (feature instanceof EAttribute attribute
        && !feature.isMany()
        && !feature.isTransient()) {
      try {
        element.eSet(attribute, parse(attribute.getEAttributeType(), text));
      } catch (IllegalArgumentException e) {
        fault(
            element.getLine(), quoted(text) + " is not a valid " + name + "." + choices(attribute));
      }
    } else {
      fault(element.getLine(), "The attribute " + quoted(name) + " is not known here.");
    }
  }

  private static Object parse(EDataType type, String text) {
    if (type.getInstanceClass() == String.class) {
      return Escapes.restore(text);
    }
    if (type.getInstanceClass() == double.class) {
      // Java alone would also take "1d" and "0x1p3".
      if (!NUMBER.matcher(text.strip()).matches()) {
        throw new NumberFormatException(text);
      }
      return Double.valueOf(text);
    }
    return EcoreUtil.createFromString(type, text.strip().replace(' ', '-'));
  }

  private static String choices(EAttribute attribute) {
    EDataType type = attribute.getEAttributeType();
    Object[] constants = type.getInstanceClass().getEnumConstants();
    if (constants != null) {
      return Arrays.stream(constants)
          .map(constant -> EcoreUtil.convertToString(type, constant))
          .collect(Collectors.joining(", ", " Write one of: ", "."));
    }
    return type.getInstanceClass() == double.class
        ? " Write it with a decimal point and no unit."
        : "";
  }

  private void addChild(Element parent, Node child) {
    EStructuralFeature feature = parent.eClass().getEStructuralFeature(child.name);
    if (feature instanceof EReference reference && reference.isContainment()) {
      Element element = create(reference.getEReferenceType(), child);
      if (reference.isMany()) {
        listOf(parent, reference).addUnique(element);
      } else if (parent.eIsSet(reference)) {
        fault(child.line, "<" + child.name + "> is given twice.");
      } else {
        parent.eSet(reference, element);
      }
    } else if (feature instanceof EAttribute
        && feature.isMany()
        && child.children().isEmpty()
        && !child.text.isEmpty()) {
      listOf(parent, feature).addUnique(Escapes.restore(child.text));
    } else {
      fault(
          child.line,
          "The element " + quoted(child.name) + " is not known here, or lacks its text.");
    }
  }

  @SuppressWarnings("unchecked")
  private static InternalEList<Object> listOf(Element parent, EStructuralFeature feature) {
    return (InternalEList<Object>) parent.eGet(feature);
  }

  private void register(Entry entry) {
    if (entry.getId() == null || !ID.matcher(entry.getId()).matches()) {
      fault(
          entry.getLine(),
          "The "
              + Entries.kindOf(entry)
              + " needs an id of letters and digits that starts with a letter or _.");
      return;
    }
    Entry other = entries.putIfAbsent(entry.getId(), entry);
    if (other != null) {
      fault(
          entry.getLine(),
          "The id %s is already used on line %s. Remove one of the two, or give it another id."
              .formatted(quoted(entry.getId()), other.getLine()));
    }
  }

  private void resolve(Link link) {
    Entry target = entries.get(link.id);
    if (link.reference.getEReferenceType().isInstance(target)) {
      link.from.eSet(link.reference, target);
    } else {
      fault(
          link.from.getLine(),
          "The reference %s=%s dangles: the file has no such %s. Restore it, or remove the reference."
              .formatted(
                  link.reference.getName(),
                  quoted(link.id),
                  link.reference.getName().replace("loadCase", "load case")));
    }
  }

  private void fault(int line, String cause) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(ProjectFileException.fault(file, line, cause));
    } else if (faults.size() == MOST_FAULTS) {
      faults.add(ProjectFileException.fault(file, 0, "There are more faults than these."));
    }
  }

  private static String quoted(String text) {
    return "\""
        + (text.length() > 60 ? text.substring(0, 60) + "…" : text).replaceAll("\\p{Cntrl}", " ")
        + "\"";
  }
}
