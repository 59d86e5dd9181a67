package org.lapwing.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.osgi.container.ModuleContainer;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What a jar says of itself. Reading it runs none of its code. */
record PluginJar(ModuleRevisionBuilder bundle, List<String> methods) {
  private static final String POINT = "org.lapwing.engine.methods";

  /** Reads a jar. The exception's message is a reason, without the file's name. */
  static PluginJar read(Path file) throws PluginException {
    if (!Files.isRegularFile(file)) {
      throw new PluginException("There is no such file.");
    }
    try (ZipFile jar = new ZipFile(file.toFile())) {
      Map<String, String> headers = headers(jar);
      // The name becomes a file's name, so it is held to the OSGi grammar.
      String name = headers.getOrDefault(Constants.BUNDLE_SYMBOLICNAME, "").replace(" ", "");
      if (!name.matches("[\\w-]+(\\.[\\w-]+)*(;.*)?")) {
        throw new PluginException(
            "It is not a plug-in: its manifest has no valid Bundle-SymbolicName.");
      }
      if (headers.containsKey(Constants.FRAGMENT_HOST)) {
        throw new PluginException("It is a fragment, which would change another bundle.");
      }
      List<String> methods = methods(jar);
      if (!methods.isEmpty() && !name.replace("\"", "").contains(";singleton:=true")) {
        throw new PluginException("Its Bundle-SymbolicName lacks \";singleton:=true\".");
      }
      return new PluginJar(OSGiManifestBuilderFactory.createBuilder(headers), methods);
    } catch (IOException e) {
      throw new PluginException("It cannot be read as a jar (" + e.getMessage() + ").");
    } catch (BundleException | IllegalArgumentException e) {
      throw new PluginException("Its manifest is not valid: " + e.getMessage());
    } catch (SAXException | ParserConfigurationException e) {
      throw new PluginException("Its plugin.xml cannot be read: " + e.getMessage());
    }
  }

  String id() {
    return bundle.getSymbolicName();
  }

  String version() {
    return bundle.getVersion().toString();
  }

  /** The filters of the mandatory requirements that no installed bundle meets. */
  List<String> unmetRequirements(FrameworkWiring framework) {
    List<String> unmet = new ArrayList<>();
    for (ModuleRevisionBuilder.GenericInfo need : bundle.getRequirements()) {
      Map<String, String> directives = need.getDirectives();
      boolean mandatory =
          directives.getOrDefault("resolution", "mandatory").equals("mandatory")
              && directives.getOrDefault("effective", "resolve").equals("resolve");
      if (mandatory
          && !importsItsOwn(directives.getOrDefault("filter", ""))
          && framework
              .findProviders(
                  ModuleContainer.createRequirement(
                      need.getNamespace(), directives, need.getAttributes()))
              .isEmpty()) {
        unmet.add(directives.getOrDefault("filter", need.getNamespace()));
      }
    }
    return unmet;
  }

  private boolean importsItsOwn(String filter) {
    String key = "osgi.wiring.package";
    return bundle.getCapabilities().stream()
        .anyMatch(offer -> filter.contains("(" + key + "=" + offer.getAttributes().get(key) + ")"));
  }

  private static Map<String, String> headers(ZipFile jar) throws IOException, BundleException {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ZipEntry manifest = jar.getEntry("META-INF/MANIFEST.MF");
    if (manifest != null) {
      ManifestElement.parseBundleManifest(jar.getInputStream(manifest), headers);
    }
    return headers;
  }

  private static List<String> methods(ZipFile jar)
      throws IOException, SAXException, ParserConfigurationException {
    List<String> ids = new ArrayList<>();
    ZipEntry entry = jar.getEntry("plugin.xml");
    if (entry == null) {
      return ids;
    }
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    DocumentBuilder parser = factory.newDocumentBuilder();
    parser.setErrorHandler(new DefaultHandler());
    try (InputStream in = jar.getInputStream(entry)) {
      NodeList elements = parser.parse(in).getElementsByTagName("method");
      for (int i = 0; i < elements.getLength(); i++) {
        if (elements.item(i) instanceof Element method
            && method.getParentNode() instanceof Element extension
            && extension.getAttribute("point").equals(POINT)) {
          ids.add(method.getAttribute("id"));
        }
      }
    }
    return List.copyOf(ids);
  }
}
