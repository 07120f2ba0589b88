package org.termweave.uima.cas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Names the term list of a match: by its file's name, with only as many folders as it takes to tell
 * it from the other lists. So results do not depend on where a project lies.
 */
public final class SourceNames implements UnaryOperator<String> {
  private final List<String> locations;
  private final Map<String, String> names = new HashMap<>();

  /** For one thread. */
  public SourceNames(List<String> locations) {
    this.locations = locations.stream().map(SourceNames::slashed).toList();
  }

  @Override
  public String apply(String location) {
    String known = names.get(location);
    return known != null ? known : names.computeIfAbsent(location, this::name);
  }

  private String name(String location) {
    // What TermSet calls the labels that a program gave.
    if (location.equals("the terms")) {
      return "";
    }
    String path = slashed(location);
    int cut = path.lastIndexOf('/');
    while (cut > 0 && isShared(path, path.substring(cut))) {
      cut = path.lastIndexOf('/', cut - 1);
    }
    return path.substring(cut + 1);
  }

  private boolean isShared(String path, String ending) {
    return locations.stream().anyMatch(other -> !other.equals(path) && other.endsWith(ending));
  }

  /** A URL's query is left out, since it may hold a password. */
  private static String slashed(String location) {
    return "/"
        + location
            .replaceFirst("^(https?:[^?]*)\\?.*", "$1")
            .replaceFirst("^(classpath|file):", "")
            .replace('\\', '/');
  }
}
