<?xml version="1.0" encoding="UTF-8"?>
<!-- pipelines/index-cpe.xml with OpenNLP's English tokens, sentences and tags in place of ours. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor>
        <import name="org.termweave.desc.DocumentReader"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>outputSuffix</name>
          <value><string>.tsv</string></value>
        </nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="6" processingUnitThreadCount="2" dropCasOnException="true">
    <casProcessor deployment="integrated" name="segmenter">
      <descriptor>
        <import name="org.dkpro.core.opennlp.OpenNlpSegmenter"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>segmentationModelLocation</name>
          <value><string>classpath:/opennlp-en-ud-ewt-sentence-1.3-2.5.4.bin</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>tokenizationModelLocation</name>
          <value><string>classpath:/opennlp-en-ud-ewt-tokens-1.3-2.5.4.bin</string></value>
        </nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="continue" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="30"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="tagger">
      <descriptor>
        <import name="org.dkpro.core.opennlp.OpenNlpPosTagger"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>modelLocation</name>
          <value><string>classpath:/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>POSMappingLocation</name>
          <value><string>classpath:/org/dkpro/core/api/lexmorph/tagset/en-ud-pos.map</string></value>
        </nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="continue" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="30"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="index">
      <descriptor>
        <import name="org.termweave.pipelines.index"/>
      </descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>writeRejected</name>
          <value><boolean>false</boolean></value>
        </nameValuePair>
        <nameValuePair>
          <name>writeDetails</name>
          <value><boolean>false</boolean></value>
        </nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="continue" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="30"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="writer">
      <descriptor>
        <import name="org.termweave.desc.TsvWriter"/>
      </descriptor>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="30"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
