@echo off
rem Adds MAOA Planner, from this folder, to "Open with" for the files that it reads, for this user only.
rem It becomes the default only for .maoa. "file-types remove" takes that back.
setlocal
set "classes=HKCU\Software\Classes"
set "types=.maoa .xer .pmxml .xml .mpp"

if /i "%~1"=="remove" (
	for %%t in (%types%) do reg delete "%classes%\%%t\OpenWithProgids" /v MAOA.Plan /f
	reg delete "%classes%\.maoa" /f
	reg delete "%classes%\MAOA.Plan" /f
	exit /b
)
reg add "%classes%\MAOA.Plan" /ve /d "Project plan" /f
reg add "%classes%\MAOA.Plan\shell\open\command" /ve /d "\"%~dp0MAOA Planner.exe\" \"%%1\"" /f
reg add "%classes%\.maoa" /ve /d MAOA.Plan /f
for %%t in (%types%) do reg add "%classes%\%%t\OpenWithProgids" /v MAOA.Plan /t REG_NONE /f
