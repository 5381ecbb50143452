// The flags of every command, and what becomes of a failure.
#include "base/words.h"
#include "cli/lab_commands.h"
#include "hosts/desktop/system/desktop_system.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/window/context.h"
#include "hosts/desktop/window/installed_fonts.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <utility>

namespace clipspace {
namespace {

constexpr const char* kExamples = R"(Examples:
  clipspace                                   open the window
  clipspace teapot.obj                        open a model
  clipspace lesson:tour --present             teach a lesson, full screen
  clipspace trace scene.json --vertex 3       take a vertex through every space
  clipspace render scene.json -o ndc.png --view observer --stage ndc
  clipspace render scene.json -o sweep.gif --view observer
  clipspace export scene.json --format latex > pipeline.tex
  clipspace info teapot.obj --json
  clipspace explain log.txt                   say what the matrices in it are, and what is wrong
  clipspace lab new mylab --language python   write the transforms yourself

Exit codes: 0 done, 1 a check failed, 2 bad input or usage, 3 no OpenGL 3.3 or no display.)";

CLI::Option* addText(CLI::App& command, const char* name, std::optional<std::string>& value, const char* placeholder,
                     const char* help) {
    return command
        .add_option_function<std::string>(
            name, [&value](const std::string& text) { value = text; }, help)
        ->type_name(placeholder);
}

CLI::Option* addFileArguments(CLI::App& command, FileArguments& arguments) {
    command.add_option("--set", arguments.settings, "Give a parameter a value")
        ->type_name("NAME=VALUE")
        ->allow_extra_args(false);
    addText(command, "--time", arguments.time, "SECONDS", "Set the clock");
    addText(command, "--step", arguments.step, "N", "A lesson's step, from 1");
    addText(command, "--up", arguments.up, "AXIS", "The axis that is up in a model: y, or z to stand it up");
    return command
        .add_option("FILE", arguments.file, "A scene (.json), a model (.obj .gltf .glb .stl .ply) or lesson:NAME")
        ->type_name("");
}

void addPointArguments(CLI::App& command, PointArguments& arguments) {
    addFileArguments(command, arguments)->required();
    addText(command, "--object", arguments.object, "NAME", "The object; by default the first that has a mesh");
    addText(command, "--point", arguments.point, "X,Y,Z[,W]", "A point in the object's space");
    addText(command, "--vertex", arguments.vertex, "N", "A vertex, from 0 in file order; by default 0");
}

void addWindowArguments(CLI::App& command, WindowArguments& arguments) {
    addText(command, "--size", arguments.size, "WxH", "The window's size in pixels");
    command
        .add_option("--report", arguments.report,
                    "After each frame, write where each control is to this file, for scripts")
        ->type_name("FILE");
}

void addNewLabArguments(CLI::App& command, LabArguments& arguments) {
    const std::vector<CLI::Option*> choices{
        command.add_option("--language", arguments.language, "cpp or python")->type_name("NAME"),
        addText(command, "--tasks", arguments.tasks, "A,B,…", "By default, all of them"),
        command.add_flag("--solution", arguments.solution, "Write the answers, not stubs"),
        addText(command, "--convention", arguments.convention, "NAME", "opengl, direct3d, vulkan, webgpu or shirley"),
        addText(command, "--vectors", arguments.vectors, "WAY", "columns or rows"),
        addText(command, "--angles", arguments.angles, "UNIT", "degrees or radians"),
        addText(command, "--tolerance", arguments.tolerance, "N", "How far off a number may be; by default 1e-4"),
        addText(command, "--partial", arguments.partial, "SHARE",
                "Of a task's points, 0 to 1, for an answer with one slip"),
    };
    CLI::Option* from = command.add_option("--from", arguments.from, "Make the students' folder from an instructor's")
                            ->type_name("DIR");
    for (CLI::Option* choice : choices) from->excludes(choice);
}

void addGradeArguments(CLI::App& command, LabArguments& arguments) {
    command
        .add_option("SUBMISSION", arguments.submissions,
                    "A course site's download, or a folder, file or zip for each student")
        ->type_name("")
        ->required();
    command.add_option("--csv", arguments.csv, "Write a row for each submission")->type_name("FILE");
    CLI::Option* book =
        command.add_option("--gradebook", arguments.gradeBook, "The site's exported grade book")->type_name("IN.csv");
    CLI::Option* column = command.add_option("--column", arguments.column, "Its column to fill")->type_name("NAME");
    CLI::Option* output =
        command.add_option("-o,--output", arguments.output, "The filled grade book")->type_name("OUT.csv");
    book->needs(column->needs(book), output->needs(book));
    command.add_option("--feedback", arguments.feedback, "Write a page for each student")->type_name("FOLDER");
    command.add_option("--summary", arguments.summary, "Write a page about the class")->type_name("FILE.html");
    command.add_option("--gradescope", arguments.gradescope, "Write Gradescope's JSON")->type_name("FILE");
}

/// Holds the arguments of every command, and knows which one was given.
class Parser {
public:
    explicit Parser(const System& system) : system_(system) {
        app.set_version_flag("--version", "clipspace " CLIPSPACE_VERSION);
        app.require_subcommand(0, 1);
        app.allow_windows_style_options(false); // Or "/models/a.obj" would be a flag.
        addFileArguments(app, window_);
        addWindowArguments(app, window_);
        app.add_flag("--play", window_.play, "Start the clock");
        app.add_flag("--present", window_.present, "Start full screen, for a projector");

        addTrace();
        addRender();
        addExport();
        addInfo();
        addExplain();
        addLessons();
        addLab();
        app.footer(kExamples);
    }

    int run() const {
        if (!chosen_) return runWindowCommand(system_, window_);
        const bool hasArgumentsBeforeCommand = app.count_all() > app.get_subcommands()[0]->count_all() + 1;
        if (hasArgumentsBeforeCommand) {
            throw InputError("Put the command first, and its file and flags after it. See clipspace --help.");
        }
        return chosen_();
    }

    CLI::App app{"clipspace shows how a vertex becomes a pixel.", "clipspace"};

private:
    CLI::App& command(const char* name, const char* help, const std::string& example, std::function<int()> runs,
                      CLI::App* parent = nullptr) {
        CLI::App* added = (parent ? parent : &app)->add_subcommand(name, help)->footer("Example:\n  " + example);
        return *added->callback([this, body = std::move(runs)] { chosen_ = body; });
    }

    void addTrace() {
        CLI::App& trace = command("trace", "Take a point through every space",
                                  "clipspace trace scene.json --object wheel --point 0,1,0 --gpu",
                                  [this] { return runTrace(system_, trace_); });
        addPointArguments(trace, trace_);
        addText(trace, "--triangle", trace_.triangle, "N", "Clip this triangle, and trace its first corner");
        trace.add_flag("--gpu", trace_.gpu, "Also read back the real vertex shader's result");
        trace.add_flag("--json", trace_.json, "Print JSON, with every digit");
    }

    void addRender() {
        CLI::App& render = command("render", "Draw a picture, with no display",
                                   "clipspace render scene.json -o clip.png --view observer --stage 4.5",
                                   [this] { return runRender(system_, render_); });
        addFileArguments(render, render_);
        render.add_option("-o,--output", render_.output, "The .png, .svg or .gif to write")
            ->type_name("OUT")
            ->required();
        render.add_option("--view", render_.view, "camera (the default), observer, app or slide")->type_name("VIEW");
        addText(render, "--stage", render_.stage, "STAGE",
                "object, world, view, clip, ndc, window, or a number from 1 to 6");
        addText(render, "--size", render_.size, "WxH", "The picture's size in pixels");
        addText(render, "--samples", render_.samples, "N", "Samples for each pixel; by default 4");
        addText(render, "--animate", render_.animate, "WHAT", "For a GIF: sweep, step or clock");
        addText(render, "--seconds", render_.seconds, "N", "How long a GIF's motion takes");
        render.add_option("--theme", render_.theme, "dark (the default), light or projector")->type_name("THEME");
        render.add_flag("--present", render_.present, "With --view app, draw the presentation");
        render.add_flag("--transparent", render_.transparent, "Leave alpha 0 where nothing is drawn");
    }

    void addExport() {
        CLI::App& exported = command("export", "Print the pipeline as a document or as code",
                                     "clipspace export scene.json --format latex > pipeline.tex",
                                     [this] { return runExport(system_, export_); });
        addPointArguments(exported, export_);
        exported.add_option("--format", export_.format, "latex, glm, gl, numpy, html or notes")
            ->type_name("NAME")
            ->required();
        exported.add_option("-o,--output", export_.output, "Write this file, and print nothing")->type_name("OUT");
    }

    void addInfo() {
        CLI::App& info = command("info", "Describe a model, or check a scene", "clipspace info teapot.obj --json",
                                 [this] { return runInfo(system_, info_); });
        addFileArguments(info, info_)->required();
        info.add_flag("--json", info_.json, "Print JSON");
    }

    void addExplain() {
        CLI::App& explain =
            command("explain", "Say what your program's own matrices are, and what is wrong with them",
                    "./my-program | clipspace explain -o scene.json", [this] { return runExplain(system_, explain_); });
        explain.add_option("TEXT", explain_.file, "A text file with matrices in it; by default, standard input")
            ->type_name("");
        explain
            .add_option("--convention", explain_.convention,
                        "opengl (the default), direct3d, vulkan, webgpu or shirley")
            ->type_name("NAME");
        explain.add_flag("--json", explain_.json, "Print JSON");
        explain.add_option("-o,--output", explain_.output, "Also write them as a scene")->type_name("SCENE");
    }

    void addLessons() {
        CLI::App& lessons = command("lessons", "List the built-in lessons", "clipspace lessons",
                                    [this] { return runLessons(lessonsAsJson_); });
        lessons.add_flag("--json", lessonsAsJson_, "Print JSON");
    }

    void addLab() {
        CLI::App* lab =
            app.add_subcommand("lab", "Write the transforms yourself, or grade a class")->require_subcommand(1);
        lab->footer("Examples:\n  clipspace lab new mylab --language python\n  clipspace lab open mylab");
        const auto add = [&](const char* name, const char* help, const std::string& example,
                             int (*runs)(const System&, const LabArguments&)) -> CLI::App& {
            CLI::App& added = command(
                name, help, "clipspace lab " + example, [this, runs] { return runs(system_, lab_); }, lab);
            added.add_option("DIR", lab_.folder, "The lab's folder")->type_name("")->required();
            return added;
        };
        CLI::App& create =
            add("new", "Write a lab's folder", "new mylab --language cpp --tasks look_at,perspective", runLabNew);
        addNewLabArguments(create, lab_);
        addWindowArguments(add("open", "Draw a scene with the lab's functions", "open mylab", runLabOpen), lab_.window);
        CLI::App& check = add("check", "Check each task, and name its mistakes", "check mylab", runLabCheck);
        addText(check, "--seed", lab_.seed, "N", "Chooses the random inputs; by default 0");
        check.add_flag("--json", lab_.json, "Print JSON");
        CLI::App& grade = add("grade", "Grade submissions. Their code runs with your rights",
                              "grade mylab submissions.zip --csv grades.csv", runLabGrade);
        addGradeArguments(grade, lab_);
        CLI::App& pack = add("pack", "Write a Gradescope autograder", "pack mylab -o autograder.zip", runLabPack);
        pack.add_option("-o,--output", lab_.output, "The .zip to write")->type_name("OUT")->required();
        for (CLI::App* secret : {&grade, &pack}) {
            addText(*secret, "--seed", lab_.seed, "N", "Chooses the random inputs; by default, a new secret one");
        }
        add("shader-harness", "", "", runShaderHarness).group(""); // Only the lab itself runs it, so --help hides it.
    }

    System system_;
    LabArguments lab_;
    WindowArguments window_;
    TraceArguments trace_;
    RenderArguments render_;
    ExportArguments export_;
    InfoArguments info_;
    ExplainArguments explain_;
    bool lessonsAsJson_ = false;
    std::function<int()> chosen_;
};

int fail(const std::string& message, int code) {
    reportFailure(message);
    return code;
}

} // namespace

int runCommandLine(const std::vector<std::string>& arguments) {
    failQuietly();
    DesktopSystem desktop;
    const InstalledFonts fonts;
    System system = desktop.system();
    system.fonts = &fonts;
    Parser parser(system);
    try {
        parser.app.parse(std::vector(arguments.rbegin(), arguments.rend())); // CLI11 takes them from the end.
        return parser.run();
    } catch (const CLI::Success& shown) {
        return parser.app.exit(shown);
    } catch (const CLI::ParseError& error) {
        std::vector<std::string> names;
        for (const CLI::App* command : parser.app.get_subcommands({})) names.push_back(command->get_name());
        const bool hasNoCommand = !arguments.empty() && parser.app.get_subcommands().empty();
        const std::string advice = hasNoCommand ? didYouMean(arguments[0], names) : "";
        return fail(fmt::format("clipspace: {}.{} See clipspace --help.", error.what(), advice), kBadInput);
    } catch (const NoOpenGl& error) {
        return fail(error.what(), kNoOpenGl);
    } catch (const std::bad_alloc&) {
        return fail("clipspace: There is not enough memory for this. Try a smaller model or picture.", kBadInput);
    } catch (const std::exception& error) {
        return fail(error.what(), kBadInput);
    }
}

} // namespace clipspace
