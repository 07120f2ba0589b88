<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the class by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.termweave.uima.MaximalPhraseExtractor</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>MaximalPhraseExtractor</name>
        <description>Marks each run of a sentence's words between two boundaries as a maximal noun phrase.</description>
        <vendor>Termweave</vendor>
        <configurationParameters/>
        <configurationParameterSettings/>
        <typeSystemDescription>
            <imports>
                <import name="org.termweave.type.TypeSystem"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>org.termweave.type.Boundary</type>
                </inputs>
                <outputs>
                    <type>org.termweave.type.MaximalNounPhrase</type>
                </outputs>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
