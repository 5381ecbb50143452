// A student's program, for Windows, that goes wrong in a different way at each task.
#include <windows.h>

#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>

namespace {

void startAnotherAndHang() {
    std::wstring command = L"student.exe grandchild";
    STARTUPINFOW startup{};
    PROCESS_INFORMATION child{};
    if (!CreateProcessW(nullptr, command.data(), nullptr, nullptr, FALSE, 0, nullptr, nullptr, &startup, &child)) {
        return;
    }
    Sleep(INFINITE);
}

} // namespace

int main(int argc, char** /*argv*/) {
    if (argc > 1) Sleep(INFINITE);
    std::cerr << "@ready" << std::endl;
    for (std::string line; std::getline(std::cin, line);) {
        std::istringstream words(line);
        std::string task;
        double x = 0;
        double y = 0;
        double z = 0;
        words >> task >> x >> y >> z;
        if (task == "translate") startAnotherAndHang();
        if (task == "scale") RaiseException(EXCEPTION_ACCESS_VIOLATION, 0, 0, nullptr);
        if (task == "rotate_x") std::abort();
        std::cout.precision(9);
        std::cout << "@result " << x << ' ' << y << ' ' << z << std::endl;
    }
}
