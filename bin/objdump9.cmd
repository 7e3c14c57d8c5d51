@echo off
setlocal
set "PDP9_TOOL=objdump9"
"%~dp0..\libexec\launch.cmd" %*
