#include "cli/commands.h"

int main(int argc, char** argv) {
    return clipspace::runCommandLine({argv + 1, argv + argc});
}
