@echo off
rem Starts Lintel: a command on a plain classpath, or else the workbench.
setlocal
set "product=%~dp0"
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if exist "%product%runtime\bin\java.exe" set "java=%product%runtime\bin\java.exe"

rem A Java that cannot start ends with status 1, which would read as "does not comply". This option is new in 17.
"%java%" --enable-native-access=ALL-UNNAMED "@%product%command.options" %LINTEL_JAVA_OPTIONS% -version >nul 2>&1
if errorlevel 1 (
  echo lintel: Java 17 or later does not start; check JAVA_HOME and LINTEL_JAVA_OPTIONS 1>&2
  exit /b 2
)
set "options=-XX:MaxRAMPercentage=50 %LINTEL_JAVA_OPTIONS%"

rem Status 10 says that the arguments are sound and are for the workbench; so none is left that Equinox would take.
"%java%" "@%product%command.options" %options% -cp "%product%plugins\*" org.lintel.cli.Main %*
if not %errorlevel% == 10 exit /b %errorlevel%

rem Equinox caches what is installed, so each build has a configuration of its own.
set "state=%LOCALAPPDATA%\Lintel"
for %%f in ("%product%plugins\org.lintel.cli_*.jar") do set "build=%%~nf"
for %%f in ("%product%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~f"
"%java%" "@%product%workbench.options" %options% -jar "%launcher%" -nosplash -configuration "%state%\installations\%build%" -data "%state%\workspace" %*
exit /b %errorlevel%
