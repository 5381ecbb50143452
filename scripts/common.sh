# shellcheck shell=bash
# What every build does: install packages, fetch sources, configure and compile.

say() { printf '%s\n' "$*" >&2; }

install_packages() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        say "This is not Debian or Ubuntu, so nothing is installed for you. If the build stops, install your"
        say "system's equivalents of these (docs/install.md has more): $*"
        return
    fi
    local missing=() package
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            say "Some packages are missing, and there is no sudo. Ask an administrator to run:"
            say "  apt-get install ${missing[*]}"
            exit 2
        fi
        say "Installing these packages needs sudo, which may ask for your password."
        as_root=(sudo "${as_root[@]}")
    fi
    say "Installing: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq >&2 || say "The package lists could not be updated. Trying with the old ones."
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# configure FOLDER [OPTIONS...]. The output is shown only if it fails, and an up-to-date folder is left alone.
configure() {
    local folder=$1 generator=() log
    shift
    [[ $# -gt 0 || ! -f $folder/CMakeCache.txt || ! (-f $folder/build.ninja || -f $folder/Makefile) ]] || return 0
    if [[ ! -f $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
    log=$(cmake -S "$root" -B "$folder" ${generator[@]+"${generator[@]}"} "$@" 2>&1) || { say "$log" && exit 2; }
}

# compile FOLDER [TARGETS...]. Standard output is kept for the program's own results.
compile() {
    local folder=$1
    shift
    cmake --build "$folder" --parallel "$jobs" --target "$@" | { grep -vE 'no work to do|Re-checking globbed' || true; } >&2
}

# fetch_sources NAME... unpacks Debian's source of each into build/sources/NAME. apt gets lists of its own for this, so
# the system is left alone.
fetch_sources() {
    local folder=$root/build/sources missing=() name
    for name in "$@"; do [[ -d $folder/$name ]] || missing+=("$name"); done
    ((${#missing[@]} > 0)) || return 0
    if ! command -v apt-get >/dev/null; then
        say "Unpack the source of each of these into $folder/NAME: ${missing[*]}"
        exit 2
    fi

    say "Fetching the source of: ${missing[*]}"
    local apt=$folder/apt file
    mkdir -p "$apt/parts" "$apt/lists/partial"
    for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [[ -f $file ]] || continue
        sed -E 's/^deb /deb-src /; t; s/^Types:.*/Types: deb-src/; /^deb-src /d' "$file" >"$apt/parts/${file##*/}"
    done
    local options=(-qq -o "Dir::Etc::sourcelist=/dev/null" -o "Dir::Etc::sourceparts=$apt/parts"
        -o "Dir::State::lists=$apt/lists" -o "Dir::Cache=$apt" -o "APT::Sandbox::User=$(id -un)")
    apt-get "${options[@]}" update >&2 || say "Some lists of sources could not be fetched. Trying with the rest."
    for name in "${missing[@]}"; do
        (cd "$apt" && apt-get "${options[@]}" source --download-only "$name" >&2)
        dpkg-source --no-check -x "$apt/${name}_"*.dsc "$apt/unpacked" >/dev/null 2>&1
        mv "$apt/unpacked" "$folder/$name"
    done
    rm -rf "$apt"
}

# tidy OPTIONS... runs clang-tidy on each file that standard input names.
tidy() {
    tr '\n' '\0' | xargs -0 -P "$jobs" -I FILE clang-tidy --quiet --config-file="$root/.clang-tidy" \
        --extra-arg=-Wno-unknown-warning-option FILE "$@" 2> >(grep -v 'warnings\? generated' >&2)
}
