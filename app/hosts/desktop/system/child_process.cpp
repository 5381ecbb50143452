#include "lab/checking/child_process.h"

#include <fmt/core.h>
#include <uv.h>

#include <array>
#include <csignal>
#include <stdexcept>

namespace clipspace {

namespace {

std::string describeEnd(std::int64_t code, int signal) {
    if (signal == SIGSEGV)
        return "crashed with a segmentation fault. Look for an index out of range, or endless recursion";
    if (signal == SIGABRT) return "was aborted, perhaps by a failed assertion";
    return signal != 0 ? fmt::format("was ended by signal {}", signal) : fmt::format("ended with exit code {}", code);
}

struct Write {
    uv_write_t request{};
    std::string text;
};

} // namespace

struct ChildProcess::Handles {
    uv_loop_t loop{};
    uv_timer_t timer{};
    uv_process_t process{}, watchdog{};
    uv_pipe_t in{}, out{}, err{}, lifeline{};
    int running = 0, group = 0;
    bool hasWatchdog = false;
    ChildProcess* owner = nullptr;
    std::array<char, 1U << 16U> buffer{};

    static uv_stream_t* stream(uv_pipe_t& pipe) { return reinterpret_cast<uv_stream_t*>(&pipe); }

    int spawn(uv_process_t& handle, Command command, const std::string& folder, std::array<uv_pipe_t*, 3> pipes) {
        std::vector<char*> arguments;
        for (std::string& argument : command) arguments.push_back(argument.data());
        arguments.push_back(nullptr);
        std::array<uv_stdio_container_t, 3> stdio{};
        for (size_t i = 0; i < 3; ++i) {
            if (!pipes[i]) continue;
            uv_pipe_init(&loop, pipes[i], 0);
            stdio[i].flags =
                static_cast<uv_stdio_flags>(UV_CREATE_PIPE | (i == 0 ? UV_READABLE_PIPE : UV_WRITABLE_PIPE));
            stdio[i].data.stream = stream(*pipes[i]);
        }
        uv_process_options_t options{};
        options.file = arguments[0];
        options.args = arguments.data();
        options.cwd = folder.empty() ? nullptr : folder.c_str();
        options.flags = kHasProcessGroups ? UV_PROCESS_DETACHED : UV_PROCESS_WINDOWS_HIDE;
        options.stdio_count = 3;
        options.stdio = stdio.data();
        options.exit_cb = [](uv_process_t* ended, std::int64_t code, int signal) {
            Handles& self = *static_cast<Handles*>(ended->loop->data);
            --self.running;
            if (ended == &self.process) self.owner->end = {code == 0 && signal == 0, describeEnd(code, signal)};
        };
        const int status = uv_spawn(&loop, &handle, &options);
        running += status == 0;
        return status;
    }

    void collect(uv_pipe_t& pipe, std::string& text) {
        pipe.data = &text;
        uv_read_start(
            stream(pipe),
            [](uv_handle_t* handle, size_t, uv_buf_t* into) {
                auto& bytes = static_cast<Handles*>(handle->loop->data)->buffer;
                *into = uv_buf_init(bytes.data(), static_cast<unsigned>(bytes.size()));
            },
            [](uv_stream_t* from, ssize_t count, const uv_buf_t* bytes) {
                if (count > 0) static_cast<std::string*>(from->data)->append(bytes->base, static_cast<size_t>(count));
            });
    }
};

ChildProcess::ChildProcess(const Command& command, const Path& folder) : handles_(std::make_unique<Handles>()) {
    Handles& h = *handles_;
    if (const int status = uv_loop_init(&h.loop); status != 0) throw std::runtime_error(uv_strerror(status));
    h.loop.data = &h;
    h.owner = this;
    uv_timer_init(&h.loop, &h.timer);
    if (const int status = h.spawn(h.process, command, textOf(folder), {&h.in, &h.out, &h.err}); status != 0) {
        end = {false, fmt::format("{} could not be started: {}", command[0], uv_strerror(status))};
        return;
    }
    h.group = h.process.pid;
    h.collect(h.out, out);
    h.collect(h.err, err);
    if (kHasProcessGroups) h.hasWatchdog = h.spawn(h.watchdog, watchdogCommand(h.group), "", {&h.lifeline}) == 0;
}

ChildProcess::~ChildProcess() {
    Handles& h = *handles_;
    if (h.group != 0 && (kHasProcessGroups || !end)) killProcessGroup(h.group);
    if (h.hasWatchdog) killProcessGroup(h.watchdog.pid);
    for (const double start = secondsNow(); h.running > 0 && secondsNow() - start < 5; out = err = "") wait(0.05);
    uv_walk(
        &h.loop, [](uv_handle_t* handle, void*) { uv_close(handle, nullptr); }, nullptr);
    uv_run(&h.loop, UV_RUN_DEFAULT);
    uv_loop_close(&h.loop);
}

void ChildProcess::send(std::string text) {
    if (end) return;
    auto write = std::make_unique<Write>(Write{{}, std::move(text)});
    const uv_buf_t bytes = uv_buf_init(write->text.data(), static_cast<unsigned>(write->text.size()));
    write->request.data = write.get();
    const auto done = [](uv_write_t* request, int) { delete static_cast<Write*>(request->data); };
    if (uv_write(&write->request, Handles::stream(handles_->in), &bytes, 1, done) == 0)
        static_cast<void>(write.release());
}

void ChildProcess::wait(double seconds) {
    Handles& h = *handles_;
    uv_update_time(&h.loop);
    // It repeats, so that a timer which is due before the loop polls cannot leave the poll with no limit.
    const auto milliseconds = static_cast<std::uint64_t>(1000 * seconds) + 1;
    uv_timer_start(
        &h.timer, [](uv_timer_t*) {}, milliseconds, milliseconds);
    uv_run(&h.loop, seconds > 0 ? UV_RUN_ONCE : UV_RUN_NOWAIT);
    if (end) uv_run(&h.loop, UV_RUN_NOWAIT); // Its last words may still be in the pipes.
}

double secondsNow() {
    return static_cast<double>(uv_hrtime()) / 1e9;
}

} // namespace clipspace
