package org.termweave.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PackedStringsTest {
  @Test
  void stringsWithOneHashCodeAreToldApartInAnyAlphabet() {
    // Each pair has one hash code.
    List<String> held = List.of("Aa", "aé", "\0é", "細胞");
    List<String> others = List.of("BB", "bÊ", "é", "紱肿");
    PackedStrings.Builder builder = new PackedStrings.Builder();
    held.forEach(builder::number);
    PackedStrings strings = builder.build();

    for (int i = 0; i < held.size(); i++) {
      assertThat(others.get(i)).hasSameHashCodeAs(held.get(i));
      assertThat(strings.find(held.get(i))).isEqualTo(i);
      assertThat(strings.find(others.get(i))).isEqualTo(PackedStrings.ABSENT);
    }
  }
}
