<?xml version="1.0" encoding="UTF-8"?>
<!-- The index aggregate as a UIMA PEAR. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>pear</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/pear</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>termweave.jar</destName>
    </file>
    <file>
      <source>test-data/terms-en.tsv</source>
      <outputDirectory>resources</outputDirectory>
      <destName>terms.tsv</destName>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
    <file>
      <source>NOTICE</source>
    </file>
  </files>
  <componentDescriptors>
    <componentDescriptor>src/assembly/embedded.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
