@echo off
rem Builds the command line if its sources have changed, then runs it.
setlocal
set "root=%~dp0."
set "program=%~dp0artifacts\bin\Supa.Cli\release\Supa.Cli.dll"
set "stamp=%~dp0artifacts\launcher.stamp"
if not exist "%program%" goto build
call dotnet "%program%" --is-built-from "%root%" >nul 2>&1
if "%errorlevel%"=="0" goto run

:build
echo Building supa-research... 1>&2
if not exist "%~dp0artifacts" mkdir "%~dp0artifacts"
rem The stamp takes the time before the build, so that an edit made during it is not missed.
echo "%root%">"%stamp%.new"
call dotnet build "%~dp0src\Supa.Cli" --nologo --verbosity quiet --tl:off -clp:NoSummary 1>&2
if not "%errorlevel%"=="0" exit /b 1
move /y "%stamp%.new" "%stamp%" >nul

:run
set "SUPA_NOTEBOOKS=%~dp0notebooks"
dotnet "%program%" %*
exit /b %errorlevel%
