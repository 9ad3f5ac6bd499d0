@echo off
rem Starts csp with the Java in JAVA_HOME or on the PATH. CSP_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "CSP_JAVA=java"
if defined JAVA_HOME set "CSP_JAVA=%JAVA_HOME%\bin\java"
"%CSP_JAVA%" "@%~dp0..\lib\jvm.options" %CSP_JAVA_OPTS% -jar "%~dp0..\lib\csp.jar" %*
exit /b %ERRORLEVEL%
