// Gives the page's scripts the program. page/program.d.ts says the same in their terms.
#include "hosts/web/page_program.h"

#include <emscripten/bind.h>

namespace clipspace {

EMSCRIPTEN_BINDINGS(clipspace) {
    emscripten::value_object<Modifiers>("Modifiers")
        .field("control", &Modifiers::control)
        .field("shift", &Modifiers::shift)
        .field("alt", &Modifiers::alt);

    emscripten::class_<PageProgram>("Program")
        .constructor<emscripten::val, emscripten::val, std::string, std::string>()
        .class_function(
            "largestFile", +[] { return static_cast<double>(kPageFileLimit.bytes); })
        .function("startDrawing", &PageProgram::startDrawing)
        .function("stopDrawing", &PageProgram::stopDrawing)
        .function("tick", &PageProgram::tick)
        .function("hasWork", &PageProgram::hasWork)
        .function("work", &PageProgram::work)
        .function("keepEverything", &PageProgram::keepEverything)
        .function("movePointer", &PageProgram::movePointer)
        .function("removePointer", &PageProgram::removePointer)
        .function("setButton", &PageProgram::setButton)
        .function("turnWheel", &PageProgram::turnWheel)
        .function("setKey", &PageProgram::setKey)
        .function("repeatKey", &PageProgram::repeatKey)
        .function("typeCharacter", &PageProgram::typeCharacter)
        .function("usesKey", &PageProgram::usesKey)
        .function("takeFiles", &PageProgram::takeFiles)
        .function("goToAddress", &PageProgram::goToAddress)
        .function("runAction", &PageProgram::runAction)
        .function("choose", &PageProgram::choose)
        .function("showError", &PageProgram::showError)
        .function("status", &PageProgram::status)
        .function("report", &PageProgram::report);
}

} // namespace clipspace
