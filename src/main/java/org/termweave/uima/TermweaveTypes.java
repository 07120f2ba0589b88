package org.termweave.uima;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.spi.TypeSystemProvider;
import org.apache.uima.util.TypeSystemUtil;
import org.termweave.text.Internal;

/**
 * Offers the type system and the descriptors through UIMA's service interface.
 *
 * <p>It lists no JCas classes. UIMA finds those by name, and asks for the list whenever a first CAS
 * is made, so making it would parse the type system twice at every start.
 */
@Internal
public final class TermweaveTypes implements TypeSystemProvider {

  @Override
  public List<TypeSystemDescription> listTypeSystemDescriptions() {
    return TypeSystemUtil.loadTypeSystemDescriptionsFromClasspath(
        getClass(), "/org/termweave/type/TypeSystem.xml");
  }

  @Override
  public Optional<URL> findResourceUrl(String name) {
    return name.startsWith("org.termweave.")
        ? Optional.ofNullable(getClass().getResource("/" + name.replace('.', '/') + ".xml"))
        : Optional.empty();
  }
}
