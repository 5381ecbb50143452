#pragma once

#include <string>
#include <vector>

namespace clipspace {

/// Messages that wait in the window until they are read. Only plain news goes away by itself.
class Notices {
public:
    enum class Level { News, Warning, Error };
    struct Notice {
        Level level;
        std::string text;
        double secondsLeft;
    };

    void add(Level level, std::string text) {
        std::erase_if(list_, [&](const Notice& old) { return old.text == text || old.level == Level::News; });
        const double secondsToRead = 3 + static_cast<double>(text.size()) / 15;
        list_.push_back({level, std::move(text), secondsToRead});
    }
    void dismiss(size_t index) { list_.erase(list_.begin() + static_cast<std::ptrdiff_t>(index)); }
    void clear() { list_.clear(); }

    /// Returns whether any went away.
    bool age(double seconds) {
        for (Notice& notice : list_) notice.secondsLeft -= seconds;
        return std::erase_if(list_, [](const Notice& notice) {
                   return notice.level == Level::News && notice.secondsLeft <= 0;
               }) > 0;
    }
    const std::vector<Notice>& list() const { return list_; }

private:
    std::vector<Notice> list_;
};

} // namespace clipspace
