# shellcheck shell=bash
# The web page: its build, its lint and its tests.

web_packages=(emscripten esbuild fonttools)
web_test_packages=(chromium chromium-driver python3-selenium python3-pil fonts-wqy-microhei eslint node-typescript
    clang-tidy)
web_sources=(imgui muparser meshoptimizer tinyobjloader tinygltf giflib)

build_page() {
    install_packages "${build_packages[@]}" "${web_packages[@]}"
    fetch_sources "${web_sources[@]}"
    export NODE_PATH=/usr/share/nodejs # For Debian's tools, where Node.js itself is not Debian's.
    local options=("-DCLIPSPACE_SOURCES=$root/build/sources"
        "-DCMAKE_TOOLCHAIN_FILE=$(em-config EMSCRIPTEN_ROOT)/cmake/Modules/Platform/Emscripten.cmake")
    [[ -z ${CI:-} ]] || options+=(-DCLIPSPACE_WERROR=ON)
    configure "$root/build/web" "${options[@]}"
    compile "$root/build/web" page
}

# This is apart from ./run lint, since it needs the page's own tools.
lint_page() {
    local folder=$root/app/hosts/web flags=() flag
    eslint --format unix --max-warnings 0 "$folder/page"
    tsc --project "$folder/tsconfig.json"
    for flag in $(em++ --cflags); do flags+=("--extra-arg=$flag"); done
    find "$root/build/web/app/hosts/web" -name 'unity_*.cxx' | tidy -p "$root/build/web" "${flags[@]}"
}

# test_page [TESTS...]
test_page() {
    install_packages "${web_test_packages[@]}"
    build_program
    build_page
    lint_page
    (cd "$root/tests/web" && /usr/bin/python3 -B -m unittest --verbose "$@")
}
