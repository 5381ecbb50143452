#include "hosts/desktop/system/child_process.h"

#include "base/words.h"
#include "hosts/desktop/system/disk.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/system/raw_files.h"

#include <fmt/format.h>
#include <uv.h>

#include <array>
#include <csignal>
#include <utility>

namespace clipspace {
namespace {

uv_stream_t* streamOf(uv_pipe_t& pipe) {
    return reinterpret_cast<uv_stream_t*>(&pipe);
}

/// Each has an event loop of its own, which runs only inside `wait`.
class ChildProcess : public Process {
public:
    ChildProcess(const Command& command, const Path& folder) {
        const int ready = uv_loop_init(&loop_);
        if (ready != 0) throw std::runtime_error(uv_strerror(ready));
        loop_.data = this;
        uv_timer_init(&loop_, &timer_);

        const int spawned = spawn(program_, command, textOf(folder), {&input_, &output_, &errors_});
        if (spawned != 0) {
            end = {false, fmt::format("{} could not be started: {}", command[0], uv_strerror(spawned))};
            return;
        }
        family_ = familyOf(program_.pid);
        collect(output_, out);
        collect(errors_, err);
        const Command watchdog = family_->watchdog();
        if (!watchdog.empty() && spawn(watchdog_, watchdog, "", {&lifeline_}) == 0) {
            watchdogsFamily_ = familyOf(watchdog_.pid);
        }
    }

    ~ChildProcess() override {
        family_.reset();
        watchdogsFamily_.reset();

        constexpr double kSecondsToDie = 5;
        const double deadline = secondsSinceStart() + kSecondsToDie;
        while (running_ > 0 && secondsSinceStart() < deadline) {
            wait(0.05);
            out.clear();
            err.clear();
        }

        const auto closeHandle = [](uv_handle_t* handle, void*) { uv_close(handle, nullptr); };
        uv_walk(&loop_, closeHandle, nullptr);
        uv_run(&loop_, UV_RUN_DEFAULT);
        uv_loop_close(&loop_);
    }

    void send(std::string text) override {
        struct Write {
            uv_write_t request;
            std::string text;
        };
        if (end) return;

        // libuv holds it until the bytes have gone, and then calls back.
        auto* write = new Write{{}, std::move(text)};
        write->request.data = write;
        const auto onWritten = [](uv_write_t* request, int) { delete static_cast<Write*>(request->data); };
        const uv_buf_t bytes = uv_buf_init(write->text.data(), static_cast<unsigned>(write->text.size()));
        if (uv_write(&write->request, streamOf(input_), &bytes, 1, onWritten) != 0) delete write;
    }

    void wait(double seconds) final {
        // The timer repeats, so that one which is due before the loop polls cannot leave the poll with no limit.
        const auto milliseconds = static_cast<std::uint64_t>(1000 * seconds) + 1;
        const auto onlyWake = [](uv_timer_t*) {};
        uv_update_time(&loop_);
        uv_timer_start(&timer_, onlyWake, milliseconds, milliseconds);

        uv_run(&loop_, seconds > 0 ? UV_RUN_ONCE : UV_RUN_NOWAIT);
        if (end) uv_run(&loop_, UV_RUN_NOWAIT); // Its last words may still be in the pipes.
    }

    double secondsSinceStart() const final { return static_cast<double>(uv_hrtime() - startedAt_) / 1e9; }

private:
    static ChildProcess& ownerOf(uv_loop_t* loop) { return *static_cast<ChildProcess*>(loop->data); }

    static void onExit(uv_process_t* ended, std::int64_t code, int signal) {
        ChildProcess& self = ownerOf(ended->loop);
        --self.running_;
        if (ended != &self.program_) return;
        const std::optional<std::string> crash = describeCrash(code, signal);
        self.end = {code == 0 && !crash, crash.value_or(fmt::format("ended with exit code {}", code))};
    }

    /// `pipes` are for its standard input, output and errors, and may be null. Returns libuv's code.
    int spawn(uv_process_t& process, Command command, const std::string& folder, std::array<uv_pipe_t*, 3> pipes) {
        std::vector<char*> arguments;
        for (std::string& argument : command) arguments.push_back(argument.data());
        arguments.push_back(nullptr);

        std::array<uv_stdio_container_t, 3> streams{};
        for (size_t i = 0; i < streams.size(); ++i) {
            if (!pipes[i]) continue;
            const int direction = i == 0 ? UV_READABLE_PIPE : UV_WRITABLE_PIPE;
            uv_pipe_init(&loop_, pipes[i], 0);
            streams[i].flags = static_cast<uv_stdio_flags>(UV_CREATE_PIPE | direction);
            streams[i].data.stream = streamOf(*pipes[i]);
        }

        uv_process_options_t options{};
        options.file = arguments[0];
        options.args = arguments.data();
        options.cwd = folder.empty() ? nullptr : folder.c_str();
        options.flags = flagsForChild();
        options.stdio_count = static_cast<int>(streams.size());
        options.stdio = streams.data();
        options.exit_cb = onExit;

        const int status = uv_spawn(&loop_, &process, &options);
        if (status == 0) ++running_;
        return status;
    }

    static void collect(uv_pipe_t& pipe, std::string& text) {
        const auto lendBuffer = [](uv_handle_t* handle, size_t, uv_buf_t* into) {
            auto& buffer = ownerOf(handle->loop).buffer_;
            *into = uv_buf_init(buffer.data(), static_cast<unsigned>(buffer.size()));
        };
        const auto onRead = [](uv_stream_t* from, ssize_t count, const uv_buf_t* bytes) {
            if (count > 0) static_cast<std::string*>(from->data)->append(bytes->base, static_cast<size_t>(count));
        };
        pipe.data = &text;
        uv_read_start(streamOf(pipe), lendBuffer, onRead);
    }

    std::uint64_t startedAt_ = uv_hrtime();
    uv_loop_t loop_{};
    uv_timer_t timer_{};
    uv_process_t program_{};
    uv_pipe_t input_{};
    uv_pipe_t output_{};
    uv_pipe_t errors_{};
    uv_process_t watchdog_{};
    uv_pipe_t lifeline_{}; ///< The watchdog's standard input.
    std::unique_ptr<ProcessFamily> family_;
    std::unique_ptr<ProcessFamily> watchdogsFamily_;
    int running_ = 0;
    std::array<char, 64 * kKibibyte> buffer_{};
};

} // namespace

std::unique_ptr<Process> ChildProcesses::start(const Command& command, const Path& folder) {
    return std::make_unique<ChildProcess>(command, folder);
}

std::vector<Path> ChildProcesses::programsNamed(const std::string& name) const {
    std::vector<Path> found;
    for (const Path& place : placesOfProgram(name)) {
        const FileStatus status = statusOnDisk(place);
        // A program from the Windows Store is a link that cannot be followed, but can be run.
        if (status.kind == FileStatus::Kind::File || status.isLink) found.push_back(absolutePath(place));
    }
    return found;
}

Path ChildProcesses::ownProgram() const {
    return executablePath();
}

} // namespace clipspace
