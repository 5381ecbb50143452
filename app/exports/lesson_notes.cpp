#include "exports/lesson_notes.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "exports/latex_text.h"
#include "exports/slide_sheet.h"
#include "figure/ink.h"
#include "figure/markup.h"
#include "figure/palette.h"
#include "lab/substitution/substitute.h"
#include "scene/lesson.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/maths/shown.h"
#include "slides/maths/typeset.h"
#include "slides/sheet.h"
#include "slides/slide.h"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {
namespace {

constexpr std::string_view kPreamble = R"(\documentclass[11pt]{article}
\usepackage[utf8]{inputenc}
\usepackage{amsmath,color,graphicx}
\setlength{\textwidth}{460bp}\setlength{\oddsidemargin}{0pt}\setlength{\topmargin}{-40pt}\setlength{\textheight}{680bp}
\setlength{\parindent}{0pt}\setlength{\parskip}{8pt}\setlength{\unitlength}{1bp}
\setcounter{MaxMatrixCols}{20}
\newsavebox{\measured}
\newcommand{\fitted}[1]{\sbox{\measured}{#1}\ifdim\wd\measured>\textwidth\resizebox{\textwidth}{!}{\usebox{\measured}}\else\usebox{\measured}\fi}
)";

/// What gives an answer away goes there, where a hand can cover it.
constexpr const char* kToFootOfPage = "\\vspace{0pt plus 1filll}\n";

// The picture is drawn at twice its size on paper, since a sheet's thinnest line is one unit wide.
const Vec2 kPictureSize(920, 440);
constexpr double kPointsInUnit = 0.5;
constexpr double kTextHeight = 22;

std::string channelsOf(const Color& color, std::string_view separator) {
    const Color onPaper = glm::mix(Color(1), color, color.a);
    return fmt::format("{1:.3f}{0}{2:.3f}{0}{3:.3f}", separator, onPaper.r, onPaper.g, onPaper.b);
}

std::string inInk(Ink ink, const std::string& latex) {
    return fmt::format("{{\\color{{ink{}}}{}}}", kInkKeys[indexOf(ink)], latex);
}

std::string latexOfMarkup(std::string_view markup) {
    std::string latex;
    for (const Span& span : parseMarkup(markup)) {
        std::string piece = replacedAll(latexText(span.text), " ", "\\ ");
        if (span.script == Span::Script::Sub) piece = "\\textsubscript{" + piece + "}";
        if (span.script == Span::Script::Super) piece = "\\textsuperscript{" + piece + "}";
        if (span.bold || span.ink) piece = "\\textbf{" + piece + "}";
        latex += span.ink ? inInk(*span.ink, piece) : piece;
    }
    return latex;
}

std::string latexOfMaths(const Maths& maths, const std::vector<Light>& lights) {
    using enum Maths::Kind;
    std::vector<std::string> parts;
    for (const Maths& part : maths.parts) parts.push_back(latexOfMaths(part, lights));
    const std::string list = "\\left(" + joined(parts, ",\\,") + "\\right)";
    switch (maths.kind) {
    case Number: return latexMath(maths.text);
    case Symbol: return "{" + latexMath(markupOfSymbol(maths.text)) + "}";
    case Any: return "\\cdot";
    case Sign: return "{" + latexMath(maths.text) + "}" + parts[0];
    case Operation: return parts[0] + (maths.text.empty() ? "\\," : latexMath(maths.text)) + parts[1];
    case Fraction: return "\\dfrac{" + parts[0] + "}{" + parts[1] + "}";
    case Power: return "{" + parts[0] + "}^{" + parts[1] + "}";
    case Root: return "\\sqrt{" + parts[0] + "}";
    case Length: return "\\left|" + parts[0] + "\\right|";
    case Brackets:
    case Tuple: return list;
    case Call:
        return "\\operatorname{" + replacedAll(maths.text, "_", "\\_") + "}" + (parts.size() == 1 ? parts[0] : list);
    case Degrees: return "{" + parts[0] + "}^\\circ";
    case Inked: return inInk(inkNamed(maths.text).value_or(Ink::Plain), parts[0]);
    case Named: return "\\underbrace{" + parts[0] + "}_{\\text{" + latexOfMarkup(maths.text) + "}}";
    case Evaluated:
    case Filled: return parts[0];
    case Matrix: break;
    }
    std::string cells;
    for (size_t i = 0; i < parts.size(); ++i) {
        const std::optional<Ink> light = lightOn(maths, i, lights);
        if (i > 0) cells += i % maths.columns == 0 ? "\\\\ " : " & ";
        cells += light ? inInk(*light, parts[i]) : "{" + parts[i] + "}";
    }
    return "\\begin{bmatrix}" + cells + "\\end{bmatrix}";
}

std::string latexOfLine(const MathsLine& line, const Inks& inks, Scope& scope) {
    std::string latex = line.carriesOn() ? "\\quad" : "";
    for (const MathsLine::Part& part : line.parts) {
        if (const auto* words = std::get_if<std::string>(&part)) {
            latex += "\\text{" + latexOfMarkup(scope.fill(*words)) + "}";
            continue;
        }
        const auto& claim = std::get<Claim>(part);
        auto relation = claim.relations.begin();
        for (size_t i = 0; i < claim.sides.size(); ++i) {
            if (i > 0 || claim.carriesOn()) {
                latex += "\\;{}" + (isAscii(*relation) ? *relation : latexMath(*relation)) + "{}\\;";
            }
            if (i > 0 || claim.carriesOn()) ++relation;
            latex += latexOfMaths(asShown(claim.sides[i], inks, scope), line.lights);
        }
    }
    return "\\fitted{$\\displaystyle " + latex + "$}\n\n";
}

Vec2 onPaper(const Vec2& point) {
    return kPointsInUnit * Vec2(point.x, kPictureSize.y - point.y);
}

/// In PDF's own operators, which need no package.
std::string pathOfStamp(const Stamp& stamp) {
    std::string path;
    for (const Vec2& point : stamp.points) {
        path += fmt::format("{:.2f} {:.2f} {}\n", onPaper(point).x, onPaper(point).y, path.empty() ? "m" : "l");
    }
    const std::string color = channelsOf(stamp.color, " ");
    const double size = kPointsInUnit * stamp.size;
    if (stamp.kind == Stamp::Kind::Line) {
        return fmt::format("q {} RG {:.2f} w 1 j {}{}S Q", color, size, stamp.isDashed ? "[4 3] 0 d " : "", path);
    }
    if (stamp.kind == Stamp::Kind::Disc) return fmt::format("q {} RG {:.2f} w 1 J {}h S Q", color, 2 * size, path);
    if (stamp.color.a < 0.99F) return fmt::format("q /Through gs {} rg {}f Q", color, path);
    return fmt::format("q {0} rg {0} RG 0.2 w 1 j {1}b Q", color, path);
}

std::string latexOfSheet(const Sheet& sheet) {
    const Measure measure = builtInMeasure();
    const Vec2 size = kPointsInUnit * kPictureSize;
    std::string latex = fmt::format("\\begin{{picture}}({},{})\n", size.x, size.y);
    for (const Stamp& stamp : sheet.stamps) {
        if (stamp.kind != Stamp::Kind::Text) {
            latex += "\\put(0,0){\\pdfliteral{" + pathOfStamp(stamp) + "}}\n";
            continue;
        }
        const double height = kPointsInUnit * stamp.size;
        const Vec2 middle =
            onPaper(stamp.points[0]) + Vec2(height * measure(stamp.text, stamp.isBold) / 2, -0.29 * height);
        latex += fmt::format(
            "\\put({:.2f},{:.2f}){{\\makebox[0pt]{{\\scalebox{{{:.3f}}}{{\\sffamily{}\\color[rgb]{{{}}}{}}}}}}}\n",
            middle.x, middle.y, height / 12, stamp.isBold ? "\\bfseries" : "", channelsOf(stamp.color, ","),
            replacedAll(latexText(stamp.text), " ", "\\ "));
    }
    return latex + "\\end{picture}\n\n";
}

std::string pageOfStep(const LessonStep& step, size_t number, const MeshLibrary& meshes) {
    const Pipeline pipeline = evaluateWithMistakes(step.scene, meshes, 0);
    const Slide& slide = slideOf(step);
    Scope scope(slide.bindings, pipeline, focusOf(pipeline, step.view.pick));
    const auto paragraph = [&](const std::string& text) {
        return text.empty() ? "" : "{}" + latexOfMarkup(scope.fill(text)) + "\n\n";
    };

    std::string page = fmt::format("\\section*{{{}. {}}}\n", number, latexOfMarkup(step.title));
    if (!slide.figures.empty() || !step.pictures.empty()) {
        const Stationery stationery{paletteOf(Theme::Projector), builtInMeasure(), kTextHeight};
        page += latexOfSheet(picturesSheet({step, pipeline, step.view}, {Vec2(0), kPictureSize}, stationery));
    }
    for (const MathsLine& line : slide.board) page += latexOfLine(line, slide.inks, scope);
    if (step.question) {
        page += paragraph("**Question.** " + step.question->text);
        for (const Question::Choice& choice : step.question->choices) page += paragraph("– " + choice.text);
        page += kToFootOfPage;
        for (const Question::Choice& choice : step.question->choices) {
            page += paragraph(fmt::format("**{}** {} {}", choice.text, choice.right ? "Right." : "Wrong.", choice.why));
        }
    }
    page += paragraph(step.text) + paragraph(step.more);
    if (slide.challenge) page += kToFootOfPage + paragraph("**Hint.** " + slide.challenge->hint);
    return page + "\\clearpage\n";
}

} // namespace

std::string lessonNotes(const std::string& title, const Lesson& lesson, const MeshLibrary& meshes) {
    std::string latex(kPreamble);
    for (size_t i = 0; i < kInkKeys.size(); ++i) {
        latex += fmt::format("\\definecolor{{ink{}}}{{rgb}}{{{}}}\n", kInkKeys[i],
                             channelsOf(paletteOf(Theme::Projector).inks[i], ","));
    }
    // A pale fill multiplies what is under it, as a wash of ink would.
    latex += "\\pdfpageresources{/ExtGState << /Through << /BM /Multiply >> >>}\n";
    latex += "\\pagestyle{myheadings}\\markright{" + latexText(title) + "}\n\\begin{document}\\raggedright\n";
    for (size_t i = 0; i < lesson.steps.size(); ++i) latex += pageOfStep(lesson.steps[i], i + 1, meshes);
    return latex + "\\end{document}\n";
}

} // namespace clipspace
