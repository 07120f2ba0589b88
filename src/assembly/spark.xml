<?xml version="1.0" encoding="UTF-8"?>
<!-- What spark-submit needs. The dictionaries' licences ask for separate jars, so none is shaded. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>spark</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <destName>termweave.jar</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.apache.uima:uimaj-core</include>
        <include>info.picocli:picocli</include>
      </includes>
    </dependencySet>
  </dependencySets>
  <componentDescriptors>
    <componentDescriptor>src/assembly/embedded.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
