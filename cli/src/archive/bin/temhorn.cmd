@echo off
rem Starts temhorn on the Java in JAVA_HOME, or else on the PATH. JAVA_OPTS adds JVM options.
setlocal EnableExtensions DisableDelayedExpansion

set "TEMHORN_JAVA=java.exe"
if defined JAVA_HOME goto javaHome
for %%j in (java.exe) do if not "%%~$PATH:j"=="" goto found
echo temhorn: needs Java 17 or later, and found none on the PATH.>&2
exit /b 1

:javaHome
set "TEMHORN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%TEMHORN_JAVA%" goto found
echo temhorn: needs Java 17 or later, and found none in JAVA_HOME.>&2
exit /b 1

:found
rem Java 8 and older call themselves 1.x. The dot after "version" stands for a quotation mark.
"%TEMHORN_JAVA%" -fullversion 2>&1 | findstr /r /c:"version .1\." /c:"version .9" /c:"version .1[0123456]" >nul
if errorlevel 1 goto recent
echo temhorn: needs Java 17 or later. Set JAVA_HOME to a newer one than this:>&2
"%TEMHORN_JAVA%" -fullversion
exit /b 1

:recent
rem The solver holds OpenBLAS to one thread, so it need not start one for each core.
set "OPENBLAS_NUM_THREADS=1"

rem Java refuses two collectors, so ours is left out if the user has named one.
set "TEMHORN_GC=-XX:+UseSerialGC"
set "TEMHORN_CHOSEN=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "TEMHORN_CHOSEN=%TEMHORN_CHOSEN:"=%"
if not "%TEMHORN_CHOSEN:GC =%"=="%TEMHORN_CHOSEN%" set "TEMHORN_GC="
if "%TEMHORN_CHOSEN:~-2%"=="GC" set "TEMHORN_GC="

"%TEMHORN_JAVA%" "-XX:Flags=%~dp0..\conf\jvm.flags" %TEMHORN_GC% %JAVA_OPTS% -jar "%~dp0..\temhorn.jar" %*
exit /b %ERRORLEVEL%
