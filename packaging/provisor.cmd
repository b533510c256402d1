@echo off
rem Runs Provisor from the unpacked archive. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "PROVISOR_JAVA=java"
if defined JAVA_HOME set "PROVISOR_JAVA=%JAVA_HOME%\bin\java.exe"
"%PROVISOR_JAVA%" -Xlog:disable -Xlog:all=warning:stderr ^
  -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\provisor.jar" %*
exit /b %ERRORLEVEL%
