<?xml version="1.0" encoding="UTF-8"?>
<!-- Termweave for people who have only Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>.</directory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>README.md</include>
        <include>desc/</include>
        <include>docs/</include>
        <include>pipelines/</include>
        <include>test-data/</include>
        <include>typesystem/</include>
      </includes>
    </fileSet>
  </fileSets>
  <componentDescriptors>
    <componentDescriptor>src/assembly/application.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
