@echo off
rem Starts Termweave. JAVA_HOME picks the JVM, JAVA_OPTS adds to its options, and
rem TERMWEAVE_CLASSPATH adds your own UIMA components.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
set "CP=%~dp0..\lib\termweave.jar;%~dp0..\lib\*"
if defined TERMWEAVE_CLASSPATH set "CP=%CP%;%TERMWEAVE_CLASSPATH%"
"%JAVA%" -XX:FreqInlineSize=50 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=6 -Xlog:disable -Xlog:all=warning:stderr -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%CP%" org.termweave.cli.Main %*
exit /b %ERRORLEVEL%
