@echo off
setlocal
set "PDP9_TOOL=pip9"
"%~dp0..\libexec\launch.cmd" %*
