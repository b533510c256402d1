@echo off
rem Runs Provisor from the unpacked archive. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "PROVISOR_JAVA=java"
if defined JAVA_HOME set "PROVISOR_JAVA=%JAVA_HOME%\bin\java.exe"
set "PROVISOR_LIB=%~dp0..\lib"
set "PROVISOR_FLAGS=-Xlog:disable -Xlog:all=warning,cds*=off:stderr -Dsun.misc.unsafe.memory.access=allow"
rem Two collectors are an error, and the user's options may name one.
if not defined JAVA_OPTS if not defined JDK_JAVA_OPTIONS if not defined JAVA_TOOL_OPTIONS if not defined _JAVA_OPTIONS set "PROVISOR_FLAGS=%PROVISOR_FLAGS% -XX:+UseSerialGC"
if not exist "%PROVISOR_LIB%\classes.list" call :archive >nul 2>&1
if exist "%PROVISOR_LIB%\classes.jsa" set PROVISOR_FLAGS=%PROVISOR_FLAGS% "-XX:SharedArchiveFile=%PROVISOR_LIB%\classes.jsa"
"%PROVISOR_JAVA%" "@%PROVISOR_LIB%\jvm.options" %PROVISOR_FLAGS% %JAVA_OPTS% -jar "%PROVISOR_LIB%\provisor.jar" %*
exit /b %ERRORLEVEL%

rem Archives the classes of a few small runs, once, if the folder can be written.
:archive
echo # >"%PROVISOR_LIB%\classes.list"
if not exist "%PROVISOR_LIB%\classes.list" exit /b
set "PROVISOR_WORK=%TEMP%\provisor-%RANDOM%%RANDOM%"
"%PROVISOR_JAVA%" %PROVISOR_FLAGS% "-XX:DumpLoadedClassList=%PROVISOR_LIB%\classes.list" -cp "%PROVISOR_LIB%\provisor.jar" dev.provisor.cli.Training "%~dp0..\examples" "%PROVISOR_WORK%"
"%PROVISOR_JAVA%" %PROVISOR_FLAGS% -Xshare:dump "-XX:SharedClassListFile=%PROVISOR_LIB%\classes.list" "-XX:SharedArchiveFile=%PROVISOR_LIB%\classes.jsa" -cp "%PROVISOR_LIB%\provisor.jar"
rmdir /s /q "%PROVISOR_WORK%"
exit /b
