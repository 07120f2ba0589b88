<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>Termweave term extraction</name>
  <description>Noun phrases and candidate terms.</description>
  <types>
    <typeDescription>
      <name>org.termweave.type.MaximalNounPhrase</name>
      <description>The words between two boundaries.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
    </typeDescription>
  </types>
</typeSystemDescription>
