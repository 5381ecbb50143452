// A host with no disk, no threads and no window. Work in the background runs only when a test says so.
#pragma once

#include "base/memory_files.h"
#include "support/support.h"
#include "workspace/workspace.h"

namespace clipspace {

struct TestMachine {
    MemoryFiles files;
    QueuedJobs jobs;
};

class TestHost : public Host {
public:
    /// Several hosts may share a machine, as several runs of the program do.
    explicit TestHost(TestMachine& machine)
        : Host({machine.files, machine.jobs},
               {.home = "/home", .settingsFile = "/config/settings.json", .recoveryFolder = "/recovery"}) {
        machine.files.makeFolder(places.home);
    }

    std::string clipboardText() override { return clipboard_; }
    void setClipboardText(const std::string& text) override { clipboard_ = text; }

private:
    std::string clipboard_;
};

/// A workspace on that host, with the starting scene.
class WorkspaceTest : public testing::Test {
protected:
    /// As a panel would.
    void edit(Edit change) {
        Requests requests;
        requests.edit(std::move(change));
        workspace.apply(requests);
        workspace.evaluate();
    }

    /// Lets a few seconds pass with no input.
    void settle() {
        for (int second = 0; second < 6; ++second) {
            machine.jobs.runAll();
            workspace.poll(++now_, false);
            workspace.evaluate();
        }
    }

    void write(const Path& path, const std::string& text) {
        machine.files.makeFolder(path.parent_path());
        machine.files.write(path, text);
    }
    std::string read(const Path& path) const { return machine.files.read(path, kSceneFileLimit); }

    void open(const std::string& json) {
        write("/home/scene.json", json);
        workspace.files.startOpening("/home/scene.json");
        settle();
    }

    std::string lastNotice() const {
        return workspace.notices.list().empty() ? "" : workspace.notices.list().back().text;
    }

    TestMachine machine;
    TestHost host{machine};
    Workspace workspace{host, startingDocument()};
    const Document& document = workspace.document;

private:
    double now_ = 0;
};

} // namespace clipspace
