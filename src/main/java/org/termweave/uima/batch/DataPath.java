package org.termweave.uima.batch;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.resource.ResourceManager;
import org.jspecify.annotations.Nullable;

/** Finds the files that parameters name, as UIMA finds its resources. */
public final class DataPath {
  private DataPath() {}

  /**
   * Where a relative path, or a relative {@code file:} URL, leads: into the working folder, or else
   * along UIMA's data path and class path. Any other location is returned as it is.
   */
  public static String find(ResourceManager resources, String location) {
    String relative =
        location.startsWith("file:") ? location.substring("file:".length()) : location;
    if (relative.isEmpty()
        || relative.contains(":")
        || relative.startsWith("/")
        || new File(relative).exists()) {
      return location;
    }
    try {
      URL found = resources.resolveRelativePath(relative);
      if (found == null) {
        return location;
      }
      // UIMA escapes the data path's part of the URL, but not always the rest.
      String url = found.toString().replace(" ", "%20");
      return url.startsWith("file:") ? Path.of(URI.create(url)).toString() : url;
    } catch (MalformedURLException | IllegalArgumentException e) {
      // Reading it will say that it is not there.
      return location;
    }
  }

  public static String find(UimaContext context, String location) {
    return find(((UimaContextAdmin) context).getResourceManager(), location);
  }

  public static @Nullable String findIfSet(UimaContext context, @Nullable String location) {
    return location == null ? null : find(context, location);
  }
}
