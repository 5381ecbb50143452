// Random gestures, turns, resets, saves, reloads and kills, held to one rule: whatever the user made is on disk, in the
// recovery file or one undo away, until they say to discard it.
#include "io/scene_json.h"
#include "support/random_edits.h"
#include "support/test_host.h"
#include "ui/actions/actions.h"
#include "workspace/file_commands.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

const Path kOwnFile = "/home/mine.json";

/// Without its ids, which change whenever a file is read.
std::string contentOf(const Scene& scene) {
    return sceneFileText(scene, {}, "/home");
}

/// A user at work, and a record of what they last made of each page.
class RestlessUser {
public:
    RestlessUser(const std::string& text, unsigned seed) : random_{std::mt19937(seed)} {
        machine_.files.write(kOwnFile, text);
        start();
    }

    void act() {
        const auto acts = {&RestlessUser::edit, &RestlessUser::edit,     &RestlessUser::edit, &RestlessUser::turn,
                           &RestlessUser::turn, &RestlessUser::reset,    &RestlessUser::save, &RestlessUser::reword,
                           &RestlessUser::kill, &RestlessUser::tryToQuit};
        std::invoke(random_.oneOf(std::vector(acts)), *this);
        workspace_->advance(random_.between(0, 2)); // So that some acts fall in the middle of a step's motion.
        workspace_->evaluate();
    }

private:
    Document& document() { return workspace_->document; }

    void settle() {
        for (int second = 0; second < 6; ++second) {
            machine_.jobs.runAll();
            workspace_->advance(1);
            workspace_->poll(++now_, false);
            workspace_->evaluate();
        }
    }

    void press(const char* action) {
        Requests requests;
        Actions(*workspace_, requests).request(action);
        workspace_->apply(requests);
    }

    LoadedDocument onDisk() {
        Progress progress;
        return loadDocument(textOf(kOwnFile), Leniency::None, {machine_.files, machine_.jobs, progress});
    }

    void start() {
        workspace_.emplace(host_, onDisk());
        offerRecovery(*workspace_);
        if (const auto prompt = std::exchange(workspace_->prompt, std::nullopt)) {
            workspace_->files.startRecovering(std::get<RestorePrompt>(*prompt).file);
        }
        settle();
    }

    void edit() {
        settle();
        const Scene before = document().scene;
        Requests requests;
        requestRandomEdit(random_, document(), requests);
        workspace_->apply(requests);
        if (document().scene != before) made_[document().page()] = contentOf(document().scene);
    }

    void turn() { press(random_.below(2) == 0 ? "next" : "previous"); }

    void reset() {
        press("reset");
        settle();
        const auto made = made_.find(document().page());
        if (made == made_.end() || contentOf(document().scene) == made->second) return;
        document().undo();
        EXPECT_EQ(contentOf(document().scene), made->second) << "It is one undo away.";
        document().redo();
    }

    void save() {
        press("save");
        if (document().hasUnsavedChanges()) return; // A field is unreadable.
        EXPECT_EQ(contentOf(savedScene(onDisk(), document().page())), contentOf(document().scene));
        const std::map<size_t, std::string> before = std::exchange(made_, {});
        for (const auto& entry : before) made_[entry.first] = contentOf(savedScene(onDisk(), entry.first));
    }

    void reword() {
        machine_.files.write(kOwnFile, "// Reworded.\n" + machine_.files.read(kOwnFile, kSceneFileLimit));
        settle();
    }

    const Scene& currentSceneOf(size_t page) {
        for (const Drafts::Unsaved& work : document().unsavedWork()) {
            if (work.page == page) return *work.scene;
        }
        return savedScene(document().source(), page);
    }

    void kill() {
        settle();
        workspace_.reset();
        start();
        for (const auto& entry : made_) {
            EXPECT_EQ(contentOf(currentSceneOf(entry.first)), entry.second) << "On page " << entry.first;
        }
    }

    void tryToQuit() {
        press("quit");
        const bool wasAsked = std::exchange(workspace_->prompt, std::nullopt).has_value();
        workspace_->isQuitting = false;
        for (const auto& entry : made_) {
            EXPECT_TRUE(wasAsked || contentOf(savedScene(onDisk(), entry.first)) == entry.second);
        }
    }

    Random random_;
    TestMachine machine_;
    TestHost host_{machine_};
    std::optional<Workspace> workspace_;
    std::map<size_t, std::string> made_;
    double now_ = 0;
};

void workRestlessly(const std::string& text) {
    for (unsigned seed = 0; seed < 8; ++seed) {
        RestlessUser user(text, seed);
        for (int act = 0; act < 120 && !testing::Test::HasFailure(); ++act) {
            SCOPED_TRACE(fmt::format("seed {}, act {}", seed, act));
            user.act();
        }
    }
}

TEST(KeepingWork, InAScene) {
    workRestlessly(contentsOf(kData / "scenes/trs.json"));
}

TEST(KeepingWork, InOnesOwnLesson) {
    workRestlessly(
        R"({"parameters": {"steer": 10}, "objects": [{"name": "box", "mesh": "cube", "transform": [{"rotate_y": "steer"}]}],
        "lesson": {"steps": [
            {"title": "One", "text": "", "set": {"steer": 5},
             "question": {"text": "", "choices": [{"text": "", "why": "", "right": true}, {"text": "", "why": ""}]}},
            {"title": "Two", "text": "", "set": {"steer": 20}, "controls": ["box"], "panel": "depth"},
            {"title": "Three", "text": "", "only": []}]}})");
}

} // namespace

} // namespace clipspace
