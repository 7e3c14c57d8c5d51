@echo off
setlocal
set "PDP9_TOOL=absldr"
"%~dp0..\libexec\launch.cmd" %*
