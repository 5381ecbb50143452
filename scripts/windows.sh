# shellcheck shell=bash
# The program for Windows: its cross build, and its tests under Wine.

windows_packages=(g++-mingw-w64-x86-64-posix libz-mingw-w64-dev)
windows_test_packages=(wine wine64 googletest clang-tidy)
windows_sources=(imgui muparser meshoptimizer tinyobjloader tinygltf giflib minizip glfw3 libuv1)

# build_for_windows [OPTIONS...]. The zip also holds the page, and the grader that the Linux build makes.
build_for_windows() {
    build_program
    build_page
    install_packages "${windows_packages[@]}"
    fetch_sources "${windows_sources[@]}"
    local options=("-DCMAKE_TOOLCHAIN_FILE=$root/cmake/MinGW.cmake" "-DCLIPSPACE_SOURCES=$root/build/sources"
        "-DCLIPSPACE_PAGE=$root/build/web/clipspace.html" "-DCLIPSPACE_GRADER=$root/build/clipspace-grader" "$@")
    [[ -z ${CI:-} ]] || options+=(-DCLIPSPACE_WERROR=ON)
    configure "$root/build/windows" "${options[@]}"
    compile "$root/build/windows" clipspace
    (cd "$root/build/windows" && cpack >/dev/null)
}

# This is apart from ./run lint, since it needs Windows's headers.
lint_for_windows() {
    local headers
    headers=$(x86_64-w64-mingw32-g++-posix -print-file-name=include)/c++
    find "$root/app" "$root/tests/wine" -name '*_windows.cpp' -o -path '*/windows/*.cpp' |
        tidy -p "$root/build/windows" --extra-arg=--target=x86_64-w64-mingw32 --extra-arg=-Qunused-arguments \
            "--extra-arg=-isystem$headers" "--extra-arg=-isystem$headers/x86_64-w64-mingw32"
}

# test_under_wine [FILTER], which is Google Test's.
test_under_wine() {
    install_packages "${test_packages[@]}" "${windows_test_packages[@]}"
    configure "$root/build" -DCLIPSPACE_TESTS=ON
    build_for_windows -DCLIPSPACE_TESTS=ON
    compile "$root/build/windows" clipspace_tests student
    compile "$root/build" wine_tests
    lint_for_windows

    # What is tested is the download, in a folder with an awkward name.
    local folder="$root/build/windows/José 模型"
    rm -rf "$folder"
    unzip -q "$root"/build/windows/clipspace-*.zip -d "$folder"
    export WINEPREFIX=$root/build/windows/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=" LC_ALL=C.UTF-8
    CLIPSPACE_UNZIPPED=$(echo "$folder"/*)
    export CLIPSPACE_UNZIPPED
    "$root/build/tests/wine_tests" --gtest_filter="${1:-*}"
}
