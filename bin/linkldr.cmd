@echo off
setlocal
set "PDP9_TOOL=linkldr"
"%~dp0..\libexec\launch.cmd" %*
