#!/bin/sh
# The names that the libraries export.
sed -n 's/^[a-z].*[ *]\(twf_[a-z0-9_]*\)(.*/\1/p' "$(dirname "$0")/../../include/twelvefold.h"
