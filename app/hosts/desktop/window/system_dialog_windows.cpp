#include "base/words.h"
#include "hosts/desktop/window/system_dialog.h"
#include "workspace/prompts.h"

#define GLFW_EXPOSE_NATIVE_WIN32

#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>
#include <commdlg.h>
#include <objbase.h>

namespace clipspace {
namespace {

std::wstring wideText(const std::string& text) {
    return pathFromText(text).native();
}

/// A description and its patterns, each ended by a zero.
std::wstring filterFor(const std::vector<std::string>& extensions) {
    const std::wstring patterns = wideText("*" + joined(extensions, ";*"));
    return patterns + L'\0' + patterns + L'\0';
}

std::optional<Path> showDialog(const FilePrompt& prompt, HWND owner) {
    constexpr DWORD kLongestPath = 32768;
    const std::wstring title = wideText(prompt.title);
    const std::wstring filter = filterFor(prompt.extensions);
    const std::wstring usualExtension = wideText(prompt.extensions[0].substr(1));
    std::wstring name = wideText(prompt.name);
    name.resize(kLongestPath);

    OPENFILENAMEW dialog{};
    dialog.lStructSize = sizeof dialog;
    dialog.hwndOwner = owner;
    dialog.lpstrTitle = title.c_str();
    dialog.lpstrFilter = filter.c_str();
    dialog.lpstrDefExt = usualExtension.c_str();
    dialog.lpstrInitialDir = prompt.folder.c_str();
    dialog.lpstrFile = name.data();
    dialog.nMaxFile = kLongestPath;
    const bool isSaving = prompt.purpose == FilePrompt::Purpose::Save;
    dialog.Flags =
        OFN_NOCHANGEDIR | OFN_HIDEREADONLY | OFN_PATHMUSTEXIST | (isSaving ? OFN_OVERWRITEPROMPT : OFN_FILEMUSTEXIST);

    CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED);
    const bool wasChosen = (isSaving ? GetSaveFileNameW(&dialog) : GetOpenFileNameW(&dialog)) != 0;
    CoUninitialize();
    if (!wasChosen) return std::nullopt;
    return Path(name.c_str());
}

} // namespace

SystemDialog systemDialogFor(const FilePrompt& prompt, GLFWwindow* owner) {
    return [prompt, handle = glfwGetWin32Window(owner)] { return showDialog(prompt, handle); };
}

} // namespace clipspace
