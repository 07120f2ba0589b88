<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the class by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.termweave.uima.PhraseParser</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>PhraseParser</name>
        <description>Parses each maximal noun phrase into candidate terms, linked to their heads and expansions.</description>
        <vendor>Termweave</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>parsingRules</name>
                <description>The path or URL of parsing rules to use in place of ours.</description>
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
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
                    <type>org.termweave.type.MaximalNounPhrase</type>
                </inputs>
                <outputs>
                    <type>org.termweave.type.CandidateTerm</type>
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
