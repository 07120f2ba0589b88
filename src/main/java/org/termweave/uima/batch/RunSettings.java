package org.termweave.uima.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.WeakHashMap;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.resource.ResourceManager;
import org.termweave.io.file.UserFiles;
import org.termweave.text.InputException;

/**
 * What the results of a batch depend on, apart from the documents. UIMA does not show a reader the
 * other components, so ours note their parameters here as they start.
 */
public final class RunSettings {
  /** One value of a parameter, which may name a file. */
  private record Setting(String name, String value) {}

  // Weak, since a context holds the resource manager by which the run is found.
  private final Map<UimaContext, List<Setting>> components = new WeakHashMap<>();
  private boolean hasAnnotator;

  /** Notes an annotator's parameters, in place of those that it had. */
  public synchronized void noteAnnotator(UimaContext context) {
    hasAnnotator = true;
    note(context);
  }

  /** Notes the parameters of a reader or a writer. */
  public synchronized void note(UimaContext context) {
    String component = ((UimaContextAdmin) context).getQualifiedContextName();
    List<Setting> settings = new ArrayList<>();
    for (String name : context.getConfigParameterNames()) {
      Object value = name.equals("output") ? null : context.getConfigParameterValue(name);
      Object[] items = value instanceof Object[] array ? array : new Object[] {value};
      for (int i = 0; value != null && i < items.length; i++) {
        settings.add(new Setting(component + name + i, String.valueOf(items[i])));
      }
    }
    components.put(context, settings);
  }

  /** Whether any of our annotators has been heard from, which one in a PEAR is not. */
  public synchronized boolean hasAnnotator() {
    return hasAnnotator;
  }

  /** A digest of the settings and of the files that they name. The next run starts afresh. */
  public synchronized String takeKey(ResourceManager resources) {
    // Sorted and without repeats, so that the number of threads does not show.
    Set<String> lines = new TreeSet<>();
    Map<String, String> stamps = new HashMap<>();
    for (List<Setting> settings : components.values()) {
      for (Setting setting : settings) {
        // A document that has changed is known by its own date.
        String stamp =
            setting.name.matches(".*/input\\d+")
                ? ""
                : stamps.computeIfAbsent(
                    setting.value, value -> stamp(DataPath.find(resources, value)));
        lines.add(setting + stamp);
      }
    }
    lines.add("version " + RunSettings.class.getPackage().getImplementationVersion());
    components.clear();
    hasAnnotator = false;
    return UUID.nameUUIDFromBytes(String.join("\n", lines).getBytes(UTF_8)).toString();
  }

  private static String stamp(String location) {
    try {
      Path path = UserFiles.path(location);
      if (path == null) {
        return UUID.nameUUIDFromBytes(UserFiles.bytes(location)).toString();
      }
      return Files.isRegularFile(path)
          ? Files.size(path) + " " + Files.getLastModifiedTime(path)
          : "";
    } catch (IOException | InputException e) {
      // It names no file, or one whose own reader will report the fault.
      return "";
    }
  }
}
