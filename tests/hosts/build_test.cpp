#include "support/support.h"

namespace clipspace {
namespace {

TEST(Build, EmbeddedTextHasTheSameLineEndsHoweverItWasCheckedOut) {
    const Scratch scratch;
    scratch.write("crlf", "A\r\nB\r\n");
    scratch.shell(
        "cmake -DOUTPUT=out.cpp -DFUNCTION=f '-DENTRIES=a/vertex.glsl=crlf|a/run_autograder=crlf|TEXT=crlf' -P " +
        quote(kRoot / "cmake/Embed.cmake"));
    EXPECT_THAT(contentsOf(scratch / "out.cpp"),
                testing::AllOf(HasSubstr("file0[] = {0x41,0x0a,0x42,0x0a,0}"),
                               HasSubstr("file1[] = {0x41,0x0a,0x42,0x0a,0}"),
                               HasSubstr("file2[] = {0x41,0x0d,0x0a,0x42,0x0d,0x0a,0}")));
}

TEST(Build, AnOldGladIsRefusedAtOnceWithWhatToDo) {
    const Scratch scratch;
    scratch.write("old/glad", "#!/bin/sh\necho 'usage: glad --generator {c,d} --reproducible'\n");
    const Outcome outcome = scratch.shell("chmod +x old/glad; HOME=$PWD PATH=$PWD/old:$PATH cmake -P " +
                                          quote(kRoot / "third_party/Glad.cmake"));
    EXPECT_THAT(outcome.err, HasSubstr("pip install --user glad2"));
}

} // namespace

} // namespace clipspace
