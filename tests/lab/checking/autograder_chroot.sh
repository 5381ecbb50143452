#!/bin/sh
# Runs a.zip on lab/transforms.py as Gradescope would, in a root that holds only bash, Python and NumPy, and prints the
# results. The files are copied, since a container may not mount anything.
set -eu

mkdir -p root/autograder/submission root/tmp root/dev root/proc/self root/usr/bin root/usr/lib root/usr/lib64
chmod 755 root
chmod 1777 root/tmp
for folder in bin lib lib64; do ln -s "usr/$folder" "root/$folder"; done
: >root/dev/null
chmod 666 root/dev/null
ln -s /autograder/source/clipspace-grader root/proc/self/exe

programs="/usr/bin/env /usr/bin/bash /usr/bin/sh /usr/bin/mkdir /usr/bin/chmod /usr/bin/python3"
standard=$(/usr/bin/python3 -c 'import os; print(os.path.dirname(os.__file__))')
numpy=$(/usr/bin/python3 -c 'import numpy; print(numpy.__path__[0])')
# shellcheck disable=SC2086
{ find $programs && find "$standard" "$numpy" -name '*.so'; } | xargs ldd | grep -o '/[^ :]* (' | tr -d ' (' | sort -u |
    while read -r library; do install -D "$library" "root$library"; done
# shellcheck disable=SC2086
cp -L $programs root/usr/bin
cp -r --parents "$standard" "$numpy" root

unzip -q a.zip -d root/autograder/source
cp lab/transforms.py root/autograder/submission
chroot root /usr/bin/env PATH=/usr/bin /autograder/source/run_autograder
cat root/autograder/results/results.json
