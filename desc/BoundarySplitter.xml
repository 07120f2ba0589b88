<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the class by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.termweave.uima.BoundarySplitter</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>BoundarySplitter</name>
        <description>Marks the words that cannot be part of a term. Each boundary names the rule that made it.</description>
        <vendor>Termweave</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>boundaryRules</name>
                <description>The path or URL of boundary rules to use in place of ours.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>learned</name>
                <description>The path or URL of what was learned from a corpus. Unset: each document learns from itself.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>language</name>
                <description>en or fr. Unset or auto: the document's language, detected if it has none.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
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
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                </inputs>
                <outputs>
                    <type>org.termweave.type.Boundary</type>
                </outputs>
                <languagesSupported>
                    <language>en</language>
                    <language>fr</language>
                </languagesSupported>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
