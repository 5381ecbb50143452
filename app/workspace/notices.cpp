#include "workspace/notices.h"

namespace clipspace {

void Notices::add(Level level, std::string text) {
    constexpr double kSecondsToNotice = 3;
    constexpr double kLettersReadInASecond = 15;
    dismiss(text);
    dismissNews();
    if (level == Level::News) dismissErrors(); // Something has worked since.
    const double seconds = kSecondsToNotice + static_cast<double>(text.size()) / kLettersReadInASecond;
    list_.push_back({level, std::move(text), seconds});
}

void Notices::warnings(const std::vector<std::string>& texts) {
    for (const std::string& text : texts) warning(text);
}

void Notices::dismiss(const std::string& text) {
    std::erase_if(list_, [&](const Notice& notice) { return notice.text == text; });
}

void Notices::dismissNews() {
    std::erase_if(list_, [](const Notice& notice) { return notice.level == Level::News; });
}

void Notices::dismissErrors() {
    std::erase_if(list_, [](const Notice& notice) { return notice.level == Level::Error; });
}

bool Notices::age(double seconds) {
    for (Notice& notice : list_) notice.secondsLeft -= seconds;
    const auto isRead = [](const Notice& notice) { return notice.level == Level::News && notice.secondsLeft <= 0; };
    return std::erase_if(list_, isRead) > 0;
}

} // namespace clipspace
