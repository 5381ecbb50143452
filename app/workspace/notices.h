#pragma once

#include <string>
#include <vector>

namespace clipspace {

/// Messages that wait in the window until they are read. Only plain news goes away with time alone.
class Notices {
public:
    enum class Level { News, Warning, Error };
    struct Notice {
        Level level;
        std::string text;
        double secondsLeft;
    };

    void news(std::string text) { add(Level::News, std::move(text)); }
    void warning(std::string text) { add(Level::Warning, std::move(text)); }
    void error(std::string text) { add(Level::Error, std::move(text)); }
    void warnings(const std::vector<std::string>& texts);

    void dismiss(const std::string& text);
    void dismissNews();
    /// An error is about one attempt, so it goes when the user has moved on.
    void dismissErrors();
    void clear() { list_.clear(); }
    /// Returns whether any went away.
    bool age(double seconds);

    /// Oldest first.
    const std::vector<Notice>& list() const { return list_; }

private:
    void add(Level level, std::string text);

    std::vector<Notice> list_;
};

} // namespace clipspace
