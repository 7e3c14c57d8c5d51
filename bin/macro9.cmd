@echo off
setlocal
set "PDP9_TOOL=macro9"
"%~dp0..\libexec\launch.cmd" %*
