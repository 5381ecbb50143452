// A lab in a scratch folder, run through the real commands.
#pragma once

#include "base/words.h"
#include "support/support.h"

#include <map>

namespace clipspace {

class LabFixture : public testing::Test {
protected:
    void create(const std::string& flags) { ASSERT_EQ(scratch.run("lab new lab " + flags).code, 0); }
    void append(const std::string& file, const std::string& text) {
        scratch.write(file, contentsOf(scratch / file) + text);
    }
    void configure(const nlohmann::json& changes) {
        auto json = nlohmann::ordered_json::parse(contentsOf(scratch / "lab/lab.json"));
        json.update(changes);
        scratch.write("lab/lab.json", json.dump());
    }
    std::map<std::string, nlohmann::json> check(const std::string& flags = "") {
        const Outcome outcome = scratch.run("lab check lab --json " + flags);
        std::map<std::string, nlohmann::json> tasks;
        const auto report = outcome.json();
        for (const auto& task : report["tasks"]) tasks[task["task"]] = task;
        EXPECT_EQ(outcome.code, report["score"] == report["max_score"] ? 0 : 1);
        return tasks;
    }

    /// The result of a lab with one task, and this as its source.
    nlohmann::json checkAlone(const std::string& task, const std::string& file, const std::string& source,
                              const nlohmann::json& settings = nlohmann::json::object()) {
        if (!isFile(scratch / "lab/lab.json")) {
            create(file.ends_with(".cpp") ? "--language cpp --tasks " + task : "--language python --solution");
        }
        configure({{"tasks", {{task, {{"points", 10}}}}}});
        configure(settings);
        scratch.write("lab/" + file, source);
        return check()[task];
    }

    Scratch scratch;
};

} // namespace clipspace
