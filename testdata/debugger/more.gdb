# A script for the command source.
set confirm off
print 1
print NOSUCH
print 2
