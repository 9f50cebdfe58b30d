@echo off
rem Runs Raceway from a release archive, or from a clone, which it builds when there is no jar.
setlocal
for %%F in ("%~dp0..") do set "RACEWAY_HOME=%%~fF"

set "JAVA=java"
if not defined JAVA_HOME goto check_java
rem Maven, too, needs the folder without quotes.
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"

:check_java
rem A Java that is too old or cannot start would exit with 1, which means "no design was found".
set "JAVA_RELEASE=0"
for /f "tokens=2,3" %%A in ('call "%JAVA%" -version 2^>^&1') do if "%%A"=="version" set "JAVA_RELEASE=%%~B"
for /f "delims=.-+" %%A in ("%JAVA_RELEASE%") do set "JAVA_RELEASE=%%A"
if %JAVA_RELEASE% lss 17 goto no_java
if not defined RACEWAY_JAVA_OPTS goto find_jar
"%JAVA%" %RACEWAY_JAVA_OPTS% -version >nul 2>&1
if errorlevel 1 goto bad_options

:find_jar
set "JAR=%RACEWAY_HOME%\lib\raceway.jar"
if not exist "%RACEWAY_HOME%\pom.xml" goto run
set "JAR=%RACEWAY_HOME%\target\raceway.jar"
if exist "%JAR%" goto run
>&2 echo raceway: building; the first time, Maven also fetches the libraries
call mvn -B -q -f "%RACEWAY_HOME%\pom.xml" -Dquick -Dmaven.test.skip package <nul 1>&2
if errorlevel 1 goto no_jar

:run
if not exist "%JAR%" goto no_jar
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -Xmn64m -Dfile.encoding=UTF-8 %RACEWAY_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo raceway: "%JAVA%" is missing or is not Java 17 or newer; install that, or set JAVA_HOME
exit /b 3

:bad_options
>&2 echo raceway: Java does not start with the options in RACEWAY_JAVA_OPTS; correct them
exit /b 3

:no_jar
>&2 echo raceway: "%JAR%" is missing; build it with "mvn package" or unpack the archive again
exit /b 3
