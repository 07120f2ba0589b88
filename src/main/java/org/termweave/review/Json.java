package org.termweave.review;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import org.termweave.text.InputException;

/** JSON as the project file and the pages have it, with enums in lower case. */
final class Json {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .build();

  private Json() {}

  static String write(Decision decision) {
    return MAPPER.valueToTree(decision).toString();
  }

  static Decision decision(String json) {
    try {
      return MAPPER.readValue(json, Decision.class);
    } catch (JsonProcessingException e) {
      throw new InputException("the project holds a damaged decision: " + json, e);
    }
  }
}
