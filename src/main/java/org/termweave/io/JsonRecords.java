package org.termweave.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.termweave.io.Heading.Role;
import org.termweave.io.TextLines.Line;
import org.termweave.text.InputException;

/**
 * A document for each object of a JSON Lines file. A key may be a path, such as {@code meta.title}.
 */
final class JsonRecords implements SourceReader {
  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(Limits.DOCUMENT)
                          .maxNestingDepth(Limits.NESTING)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final InputFile file;
  private final TextLines lines;
  private List<String> textKeys;
  private @Nullable String idKey;
  private boolean keysKnown;

  JsonRecords(InputFile file, TextLines lines, Documents.Options options) {
    this.file = file;
    this.lines = lines;
    this.textKeys = options.textColumns();
    this.idKey = options.idColumn();
  }

  @Override
  public @Nullable DocumentSource next() {
    Line line = lines.next();
    while (line != null && line.blank()) {
      line = lines.next();
    }
    if (line == null) {
      return null;
    }
    String place = file.name() + ":" + line.number();
    try {
      JsonNode record = JSON.readTree(line.text().get());
      if (!record.isObject()) {
        throw new InputException(place + ": expected one JSON object on each line");
      }
      if (!keysKnown) {
        chooseKeys(place, record);
      }
      if (textKeys.stream().allMatch(key -> value(record, key).isMissingNode())) {
        throw new InputException(place + ": this record has no " + String.join(" or ", textKeys));
      }
      String id = idKey == null ? "" : Cells.collapse(text(value(record, idKey)));
      String text =
          String.join("\n\n", textKeys.stream().map(key -> text(value(record, key))).toList());
      return new DocumentSource(id.isEmpty() ? place : id, file.path(), line.size(), () -> text);
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage()
              .replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting) at.*", "");
      return DocumentSource.failed(place, new InputException(place + ": bad JSON: " + cause, e));
    } catch (InputException e) {
      return DocumentSource.failed(place, e);
    }
  }

  /** The first record stands for the header. It may lack one text key among several. */
  private void chooseKeys(String place, JsonNode record) {
    List<String> keys = record.properties().stream().map(Map.Entry::getKey).toList();
    String available = ". The keys are " + String.join(", ", keys);
    if (textKeys.isEmpty()) {
      textKeys = keys.size() == 1 ? keys : withRole(keys, Role.TEXT);
      if (textKeys.size() != 1) {
        throw new ColumnChoiceException(
            place + ": cannot tell which key holds the text; give it to --text-column" + available);
      }
    }
    List<String> missing =
        textKeys.stream().filter(key -> value(record, key).isMissingNode()).toList();
    if (missing.size() == textKeys.size()) {
      throw new ColumnChoiceException(
          place + ": no key '" + missing.get(0) + "' for --text-column" + available);
    } else if (!missing.isEmpty()) {
      LoggerFactory.getLogger(JsonRecords.class)
          .warn("{}: no key '{}' in the first record{}", place, missing.get(0), available);
    }
    if (idKey == null) {
      idKey = withRole(keys, Role.ID).stream().findFirst().orElse(null);
    } else if (value(record, idKey).isMissingNode()) {
      throw new ColumnChoiceException(
          place + ": no key '" + idKey + "' for --id-column" + available);
    }
    keysKnown = true;
  }

  private static List<String> withRole(List<String> keys, Role role) {
    return keys.stream().filter(key -> Heading.of(key).role() == role).toList();
  }

  private static JsonNode value(JsonNode record, String key) {
    if (record.has(key)) {
      return record.path(key);
    }
    for (Map.Entry<String, JsonNode> property : record.properties()) {
      if (property.getKey().equalsIgnoreCase(key)) {
        return property.getValue();
      }
    }
    return record.at("/" + key.replace('.', '/'));
  }

  /** An array or an object stands for its values, as paragraphs. */
  private static String text(JsonNode node) {
    if (!node.isContainerNode()) {
      return node.isNull() ? "" : node.asText();
    }
    List<String> parts = new ArrayList<>();
    node.forEach(child -> parts.add(text(child)));
    return String.join("\n\n", parts);
  }
}
