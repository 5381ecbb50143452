#!/usr/bin/env bash
# Gradescope runs this once, to build the autograder's image.
set -euo pipefail

packages=(@PACKAGES@)
chmod +x /autograder/source/clipspace-grader
if ((${#packages[@]} > 0)); then
    export DEBIAN_FRONTEND=noninteractive
    apt-get update -qq
    apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi
