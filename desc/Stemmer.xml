<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the class by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.termweave.uima.Stemmer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Stemmer</name>
        <description>Gives each word all its homographic readings, and each token that has none a lemma and a stem. It uses part-of-speech tags where there are any.</description>
        <vendor>Termweave</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>tokenType</name>
                <description>The type of the tokens to read, if it is not DKPro's Token.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>sentenceType</name>
                <description>The type of the spans that no match may cross, if it is not DKPro's Sentence.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>writeDetails</name>
                <description>Whether to write a Lemma and a Stem for each DKPro Token that has none.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>terms</name>
                <description>The term lists and rule files, as paths or URLs.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>termOptions</name>
                <description>How to read the term lists: each is name=value, with the name of a command-line flag.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>declensions</name>
                <description>A declension file, whose cases and classes replace the built-in ones of the same number.</description>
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
        <configurationParameterSettings>
            <nameValuePair>
                <name>writeDetails</name>
                <value>
                    <boolean>true</boolean>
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
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
                </inputs>
                <outputs>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
                    <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem</type>
                    <type>org.termweave.type.internal.Readings</type>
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
