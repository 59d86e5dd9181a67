package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;

/** The choice of a family. Where none is stated, it shows the one that the name tells. */
final class FamilyFields {
  private static final String UNKNOWN = MaterialFamily.UNKNOWN.id();

  private FamilyFields() {}

  static Binding of(Binder binder, AdhesiveEntry adhesive) {
    String byName = Families.ofAdhesiveNamed(adhesive.getName()).id();
    List<AdhesiveFamily> all = List.of(AdhesiveFamily.values());
    return choice(
        binder, adhesive, Literals.ADHESIVE_ENTRY__FAMILY, all, one -> text(one.id(), byName));
  }

  static Binding of(Binder binder, MaterialEntry material) {
    String byName = Families.ofMaterialNamed(material.getName()).id();
    List<MaterialFamily> all = List.of(MaterialFamily.values());
    return choice(
        binder, material, Literals.MATERIAL_ENTRY__FAMILY, all, one -> text(one.id(), byName));
  }

  /** For an adherend that names no material. */
  static Binding of(Binder binder, AdherendPart part) {
    List<MaterialFamily> all = List.of(MaterialFamily.values());
    return choice(
        binder, part, Literals.ADHEREND_PART__FAMILY, all, one -> text(one.id(), UNKNOWN));
  }

  private static <T> Binding choice(
      Binder binder, EObject owner, EAttribute feature, List<T> all, Function<T, String> name) {
    return binder
        .choice(owner, feature, "Family", all, name)
        .withHint("Decides which warnings and rules of thumb apply");
  }

  private static String text(String id, String byName) {
    if (!id.equals(UNKNOWN)) {
      return Prose.capital(id.replace('-', ' '));
    }
    return byName.equals(UNKNOWN) ? "Not stated" : "By its name: " + byName.replace('-', ' ');
  }
}
