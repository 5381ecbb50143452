#include "cli/commands.h"

int main(int argc, char** argv) {
    return clipspace::runCommandLine(argc, argv);
}
