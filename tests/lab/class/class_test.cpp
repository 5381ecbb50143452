// A class's download, from each site, to its grade book.

#include "base/words.h"
#include "lab/checking/lab_fixture.h"
#include "lab/course/zip_file.h"
#include "support/support.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

using testing::AllOf;

class Class : public LabFixture {
protected:
    void SetUp() override {
        create("--language python --tasks scale,divide --solution");
        right = contentsOf(scratch / "lab/transforms.py");
        half = replacedAll(right, "clip[:3] / clip[3]", "clip[:3]");
    }

    /// Grades the download as a zip, as a folder and as loose files, which must all come to the same.
    Outcome grade(const std::vector<ZipEntry>& files, const std::string& book, const std::string& column) {
        scratch.write("all.zip", zipped(files));
        for (const ZipEntry& file : files) scratch.write("all/" + file.name, file.bytes);
        scratch.write("in.csv", book);
        const std::string flags = " --seed 1 --gradebook in.csv --column '" + column + "' -o out.csv --csv g.csv";
        const Outcome zip = scratch.run("lab grade lab all.zip" + flags);
        EXPECT_EQ(zip.code, 0) << zip.err;
        EXPECT_EQ(scratch.run("lab grade lab all" + flags).out, zip.out);
        EXPECT_EQ(scratch.run("lab grade lab all/*" + flags).out, zip.out);
        return zip;
    }

    std::string right;
    std::string half;
};

TEST_F(Class, InOneZipOfFoldersIsNotSilentlyTakenForOneStudent) {
    scratch.write("class.zip", zipped({{"ann/transforms.py", right}, {"bo/transforms.py", half}}));
    EXPECT_THAT(scratch.run("lab grade lab class.zip").err, HasSubstr("holds 2 files named transforms.py"));
    scratch.write("ann.zip", zipped({{"ann/transforms.py", right}}));
    EXPECT_THAT(scratch.run("lab grade lab ann.zip").err, Not(HasSubstr("files named")));
}

TEST_F(Class, SaysWhichVersionWasPassedOverAndThatAnotherCoursesBookFitsNobody) {
    const Outcome outcome =
        grade({{"doejo_1001_5001_lab.zip", zipped({{"transforms.py", half}, {"transforms_final.py", right}})}},
              "Student,ID,Lab 1\r\nAl,7,\r\n", "Lab 1");
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("and not lab.zip/transforms_final.py"), HasSubstr("No row was filled")));
}

TEST_F(Class, FromCanvas) {
    const std::string book =
        "Student,ID,SIS User ID,Section,Lab 1 (77),Lab 10 (78)\r\n    Points Possible,,,,20.00,5.00\r\n"
        "\"Doe, Jo\",1001,a,S1,{},1\r\n\"Doe, Jo\",1002,b,S1,{},2\r\n\"Li, Zoë\",1003,c,S1,{},3\r\n\"Gone, "
        "Al\",1009,d,S1,,4\r\n";
    const Outcome outcome = grade(
        {{"doejo_1001_5001_transforms.py", ""},
         {"doejo_LATE_1001_5009_transforms-1.py", right},
         {"doejo_1002_5002_transforms.py.txt", half},
         {"lizoë_1003_5003_lab 1.zip", zipped({{"../lab/transforms (2).py", right}, {"__MACOSX/transforms.py", ""}})},
         {"newkid_1004_text.html", "<p>sorry"},
         {"notes.py", right}},
        fmt::format(fmt::runtime(book), "", "3", ""), "Lab 1");
    EXPECT_EQ(contentsOf(scratch / "out.csv"), fmt::format(fmt::runtime(book), 20, 10, 20));
    EXPECT_THAT(outcome.err,
                AllOf(HasSubstr("notes.py: It fits no student"), HasSubstr("Gone, Al (1009) has no submission"),
                      HasSubstr("newkid (1004), who scored 0, has no row"),
                      HasSubstr("who scored 10, had 3, which is replaced"), Not(HasSubstr("No row")),
                      Not(HasSubstr("Points Possible"))));
    EXPECT_THAT(contentsOf(scratch / "g.csv"),
                AllOf(HasSubstr("\n\"doejo\",20,20,10,10,\"\",\"\",\"1001\",yes\r\n"), HasSubstr("\"1002\",\r\n")));
}

TEST_F(Class, FromBlackboardInUtf16) {
    const auto book = [](const std::string& first, const std::string& second) {
        const std::string text =
            fmt::format("\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Lab_1 [Total Pts: 100 Score] |42\"\n"
                        "\"Doe\"\t\"Jo\"\t\"j_doe\"\t\"{}\"\n\"Roe\"\t\"Al\"\t\"aroe\"\t\"{}\"\n",
                        first, second);
        std::string wide = "\xFF\xFE";
        for (const char c : text) wide += std::string{c, '\0'};
        return wide;
    };
    const Outcome outcome =
        grade({{"Lab_1_j_doe_attempt_2026-10-01-14-22-05_transforms.py", right},
               {"Lab_1_j_doe_attempt_2026-10-02-09-00-00_transforms.py", half},
               {"Lab_1_j_doe_attempt_2026-10-02-09-00-00.txt", "Name: Jo Doe (j_doe)\nAssignment: Lab_1\n"},
               {"Lab_1_aroe_attempt_2026-10-01-14-22-05_my_transforms.py", right}},
              book("Needs Grading", ""), "Lab_1");
    EXPECT_EQ(outcome.out, "    20 / 20  aroe\n    10 / 20  j_doe\n") << "The last attempt counts.";
    EXPECT_EQ(contentsOf(scratch / "out.csv"), book("10", "20"));
    EXPECT_THAT(outcome.err, HasSubstr("out of 100 points and the lab out of 20"));
}

TEST_F(Class, FromMoodle) {
    const std::string book =
        "\xEF\xBB\xBFIdentifier,\"Full name\",Grade,\"Maximum Grade\"\n\"Participant 11\",\"Jo Doe\",{},20.00\n"
        "\"Participant 111\",\"Zoë O'Neil\",{},20.00\n\"Participant 12\",\"Al Roe\",{},20.00";
    grade(
        {{"Jo Doe_11_assignsubmission_file_/hw_1_2_transforms.py", right},
         {"Jo Doe_11_assignsubmission_onlinetext_/onlinetext.html", "hi"},
         {"Zoë ONeil_111_assignsubmission_file/work.zip", zipped({{"inner.zip", zipped({{"transforms.txt", half}})}})},
         {"Al Roe_12_assignsubmission_file_transforms.py", right}},
        fmt::format(fmt::runtime(book), "", "", ""), "Grade");
    EXPECT_EQ(contentsOf(scratch / "out.csv"), fmt::format(fmt::runtime(book), 20, 10, 20));

    scratch.write("in.csv", "\"First name\";\"Last name\";\"Assignment: Lab 1 (Real)\"\nZoë;O'Neil;-\n");
    scratch.run("lab grade lab all.zip --gradebook in.csv --column 'Lab 1' -o out.csv");
    EXPECT_THAT(contentsOf(scratch / "out.csv"), HasSubstr("O'Neil;10\n"))
        << "The grade book's own export has only names.";
}

TEST_F(Class, ABadArchiveCostsOnlyItsOwner) {
    std::string deep = zipped({{"transforms.py", right}});
    for (int level = 0; level < 25; ++level) deep = zipped({{"again.zip", deep}});
    scratch.write("all.zip", zipped({{"a_1_1_x.zip", zipped({{"transforms.py", std::string(5 * kMebibyte, ' ')}})},
                                     {"b_2_2_x.zip", deep},
                                     {"c_3_3_x.zip", "PK"},
                                     {"d_4_4_transforms.py", right}}));
    EXPECT_EQ(scratch.run("lab grade lab all.zip --csv g.csv").out,
              "     0 / 20  a\n     0 / 20  b\n     0 / 20  c\n    20 / 20  d\n");
    EXPECT_THAT(contentsOf(scratch / "g.csv"),
                AllOf(HasSubstr("4 MiB"), HasSubstr("too many archives"), HasSubstr("not a zip archive")));
}

TEST_F(Class, AMissingColumnIsRefusedBeforeAnyGrading) {
    scratch.write("in.csv", "Student,ID,Lab 2 (5)\n");
    const Outcome outcome = scratch.run("lab grade lab lab --gradebook in.csv --column 'Lab 1' -o out.csv");
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.err, AllOf(StartsWith("in.csv: There is no column \"Lab 1\""), HasSubstr("\"Lab 2 (5)\"")));
}

TEST_F(Class, NamesAndOutputStayTextInThePages) {
    scratch.write("all/<img src=x>_1_assignsubmission_file/transforms.py",
                  replacedAll(half, "return clip", "print('<script>'); return clip"));

    scratch.write("all/Al_3_assignsubmission_file/transforms.py", half);
    ASSERT_EQ(scratch.run("lab grade lab all --feedback pages --summary class.html").code, 0);
    EXPECT_THAT(contentsOf(scratch / "pages/_img src=x__1.html"),
                AllOf(HasSubstr("&lt;img src=x&gt;"), HasSubstr("&lt;script&gt;"), Not(HasSubstr("<script")),
                      HasSubstr("no_divide"), HasSubstr("10 of 20 points")));
    EXPECT_THAT(contentsOf(scratch / "class.html"),
                AllOf(HasSubstr("<b>2 of 2.</b>"), HasSubstr("lesson:perspective"), Not(HasSubstr("src=x"))));
}

} // namespace

} // namespace clipspace
