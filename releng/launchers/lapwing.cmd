@echo off
rem Starts an installed Lapwing: the workbench with no argument or a file, else the command line.
setlocal
set "script=%~f0"
rem Through a symbolic link, the installation is beside the link's target.
if not exist "%~dp0lib\launcher.jar" for /f "tokens=2 delims=[]" %%t in ('dir /al "%~f0"') do set "script=%%t"
for %%s in ("%script%") do set "install=%%~dps"
call "%install%lib\find-java.cmd" java
if errorlevel 1 exit /b 4

rem The options are those of the shell script beside this one, which says why.
set "workbench="
set "archive="
set "first=%~1"
if not defined first goto workbench
if "%first:~0,1%"=="-" goto start
if "%~x1"=="" goto start
:workbench
set "workbench=-XX:MaxNewSize=64m -XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000 -Djdk.reflect.useNativeAccessorOnly=true"
if "%LAPWING_SHARE_CLASSES%"=="never" goto start
set "cache=%LOCALAPPDATA%\Lapwing\cache"
if defined LAPWING_HOME set "cache=%LAPWING_HOME%\cache"
if not exist "%cache%" mkdir "%cache%" 2>nul
if not exist "%cache%" goto start
for %%j in ("%install%lib\launcher.jar") do set "build=%%~zj %%~tj"
set "build=%build::=%"
set "classes=%cache%\workbench-%build:/=%.jsa"
if not exist "%classes%" del /f /q "%cache%\workbench-*.jsa" >nul 2>nul
set archive=-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%classes%"

:start
"%LAPWING_JAVA%\bin\java.exe" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 -XX:+UseParallelGC -XX:MaxNewSize=256m -XX:InlineSmallCode=1000 -XX:FreqInlineSize=100 %workbench% %archive% %LAPWING_JAVA_OPTIONS% -Dlapwing.exitOffset=100 -jar "%install%lib\launcher.jar" %*
set "code=%errorlevel%"
rem Java exits with 1 when it cannot start, which would read as "a joint fails". So Lapwing's own codes come back raised by 100.
for %%c in (0 1 2 3 4) do if "%code%"=="10%%c" exit /b %%c
rem Ctrl+C.
if "%code%"=="130" exit /b 130
echo Java could not start, or broke down; see its message above. Check JAVA_HOME and LAPWING_JAVA_OPTIONS. 1>&2
exit /b 4
