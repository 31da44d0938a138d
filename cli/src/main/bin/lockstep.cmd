@echo off
rem Runs lockstep from its unpacked archive, on the JDK in JAVA_HOME or else on the PATH.
rem LOCKSTEP_JAVA_OPTS adds flags for the JVM.
rem No variable is used inside parentheses, where a path such as "Program Files (x86)" ends the block.
setlocal EnableExtensions DisableDelayedExpansion

if not defined JAVA_HOME goto search
set "LOCKSTEP_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%LOCKSTEP_JAVA%" goto check

:search
for %%J in (java.exe) do set "LOCKSTEP_JAVA=%%~$PATH:J"
if not defined LOCKSTEP_JAVA goto missing

:check
rem An older JVM cannot load the main class, and would exit with 1, which means a finding.
"%LOCKSTEP_JAVA%" --dry-run -cp "%~dp0..\lib\*" dev.lockstep.cli.Main >nul 2>&1
if errorlevel 1 goto missing

"%LOCKSTEP_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED ^
  -Dlockstep.command=lockstep %LOCKSTEP_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.lockstep.cli.Main %*
exit /b %ERRORLEVEL%

:missing
>&2 echo lockstep: no JDK of version 21 or later found in JAVA_HOME or on the PATH.
>&2 echo Install one, for instance from https://adoptium.net, and set JAVA_HOME to its folder.
exit /b 3
