@echo off
rem Builds the command line (a few seconds when nothing has changed), then runs it.
setlocal
dotnet build "%~dp0src\Supa.Cli" --nologo --verbosity quiet --tl:off -clp:NoSummary 1>&2 || exit /b 1
set "SUPA_NOTEBOOKS=%~dp0notebooks"
dotnet "%~dp0artifacts\bin\Supa.Cli\release\Supa.Cli.dll" %*
exit /b %errorlevel%
