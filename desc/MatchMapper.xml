<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the class by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.termweave.uima.MatchMapper</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>MatchMapper</name>
        <description>Copies each match into an annotation of your own type, for components that expect that type.</description>
        <vendor>Termweave</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>matchType</name>
                <description>The full name of the annotation type to write.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>features</name>
                <description>The features to fill, each as feature=source. A source is conceptId, term, preferred, variation, relation, metarule, text, tokens, sentence, or attribute:NAME for a column kept from the term list.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>relations</name>
                <description>Copies only matches with one of these relations: same, narrower, related. Unset: all.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>tokenType</name>
                <description>The type that the source tokens refers to.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>sentenceType</name>
                <description>The type that the source sentence refers to.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>tokenType</name>
                <value>
                    <string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>sentenceType</name>
                <value>
                    <string>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</string>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import name="org.termweave.type.TypeSystem"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>org.termweave.type.TermOccurrence</type>
                </inputs>
                <outputs/>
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
