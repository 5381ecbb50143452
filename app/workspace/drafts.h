// What the user has done to each page of a document, and how much of it is not saved. A scene has one page, and a
// lesson has one for its opening and one for each step.
#pragma once

#include "io/document_file.h"
#include "scene/history.h"

namespace clipspace {

class Drafts {
public:
    struct Unsaved {
        size_t page;
        const Scene* scene;
        bool isPutAside; ///< A reset has taken it off the screen.
    };

    /// It starts as the source has it.
    History& of(size_t page, const LoadedDocument& source);
    const History& at(size_t page) const { return pages_.at(page); }
    void clear() { pages_.clear(); }

    /// `live` stands for the last commit of the page that is open. The results point into it, and into these drafts.
    std::vector<Unsaved> unsaved(const LoadedDocument& source, size_t openPage, const Scene& live) const;

    /// Moves on to a new version of the source, in which steps may have been added, moved or reworded. Each page in
    /// `kept` keeps its work, and any other takes the new scene as an edit that can be undone. Returns false, and
    /// changes nothing, if a page in `kept` has itself been changed.
    bool followReload(const std::vector<Unsaved>& kept, const LoadedDocument& before, const LoadedDocument& after);
    /// The same when the new version holds all that was unsaved.
    void followSave(const LoadedDocument& after);
    /// Starts afresh from `origin`, with an edit on each page where `recovered` differs. Returns false, and changes
    /// nothing, if a page has no place there.
    bool takeRecovered(const LoadedDocument& recovered, const LoadedDocument& origin);

private:
    std::map<size_t, History> pages_;
};

const Scene& savedScene(const LoadedDocument& source, size_t page);
const ViewState& savedView(const LoadedDocument& source, size_t page);

} // namespace clipspace
