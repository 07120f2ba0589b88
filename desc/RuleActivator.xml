<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the class by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>org.termweave.uima.RuleActivator</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>RuleActivator</name>
        <description>Activates the term rules whose words are all within reach of their anchor.</description>
        <vendor>Termweave</vendor>
        <configurationParameters>
            <configurationParameter>
                <name>writeDetails</name>
                <description>Whether to write a RuleActivation on each anchor word.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>metarules</name>
                <description>The metagrammar: default, classic, none, or the path or URL of a file.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>variations</name>
                <description>The kinds of variant to look for: coordination, insertion, permutation, derivation, spelling, acronym, synonym, elision; or default, all or none. The default is all but elision.</description>
                <type>String</type>
                <multiValued>true</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>synonyms</name>
                <description>A file of words that may stand for a word of a term: on each line, a word and its substitutes.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>exclude</name>
                <description>A file of labels and concept ids never to report, one a line.</description>
                <type>String</type>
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
            <nameValuePair>
                <name>metarules</name>
                <value>
                    <string>default</string>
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
                    <type>org.termweave.type.internal.Readings</type>
                </inputs>
                <outputs>
                    <type>org.termweave.type.RuleActivation</type>
                    <type>org.termweave.type.internal.Activations</type>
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
