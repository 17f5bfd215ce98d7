@echo off
rem Adds MAOA Planner, from this folder, to "Open with" for the files that it reads, for this user only.
rem It becomes the default only for .maoa. "file-types remove" takes that back.
setlocal
set "program=%~dp0MAOA Planner.exe"
set "classes=HKCU\Software\Classes"
set "types=.maoa .xer .pmxml .xml .mpp"

if /i "%~1"=="remove" goto remove
if not exist "%program%" (
	echo MAOA Planner.exe is not in this folder. Unpack the whole zip first.
	goto failed
)
reg add "%classes%\MAOA.Plan" /ve /d "Project plan" /f >nul
reg add "%classes%\MAOA.Plan\DefaultIcon" /ve /d "%program%,0" /f >nul
rem The carets hide the outer quotes from cmd, so that it sees the path as quoted and an ampersand in it as text.
reg add "%classes%\MAOA.Plan\shell\open\command" /ve /d ^"\"%program%\" \"%%1\"^" /f >nul
if errorlevel 1 goto failed
reg add "%classes%\.maoa" /ve /d MAOA.Plan /f >nul
for %%t in (%types%) do reg add "%classes%\%%t\OpenWithProgids" /v MAOA.Plan /t REG_NONE /f >nul
echo MAOA Planner now opens .maoa files, and is under "Open with" for P6 and MS Project files.
pause
exit /b 0

:remove
for %%t in (%types%) do reg delete "%classes%\%%t\OpenWithProgids" /v MAOA.Plan /f >nul 2>nul
reg delete "%classes%\.maoa" /f >nul 2>nul
reg delete "%classes%\MAOA.Plan" /f >nul 2>nul
echo MAOA Planner no longer opens any file type.
exit /b 0

:failed
pause
exit /b 1
