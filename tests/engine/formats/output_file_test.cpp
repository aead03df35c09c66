#include "engine/support/json_stream.h"
#include "tests/engine/formats/reading.h"
#include "tests/support/scratch_folder.h"

#include <fcntl.h>

namespace cutscope {

TEST(OutputFile, AnEarlierFileStaysUntilTheCommit) {
    const ScratchFolder folder;
    const std::string large(300'000, 'x');
    OutputFile file(folder.write("out", "earlier"));
    file.write(large);
    EXPECT_EQ(folder.read("out"), "earlier");
    file.write("end");
    file.commit();
    EXPECT_EQ(folder.read("out"), large + "end");
    EXPECT_EQ(folder.names(), Strings{"out"});
}

TEST(OutputFile, AFileThatIsNotCommittedLeavesNothing) {
    const ScratchFolder folder;
    {
        OutputFile file(folder.path("out"));
        EXPECT_EQ(folder.names(), Strings{});
        file.write("half");
        file.flush();
    }
    EXPECT_EQ(folder.names(), Strings{});
}

TEST(OutputFile, LinksAndPermissionsSurvive) {
    namespace fs = std::filesystem;
    const ScratchFolder folder;
    const fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(folder.write("target", "earlier"), ownerOnly);
    fs::create_symlink("target", folder.path("link"));
    writeWholeFile(folder.path("link"), "later");
    EXPECT_TRUE(fs::is_symlink(folder.path("link")));
    EXPECT_EQ(folder.read("target"), "later");
    EXPECT_EQ(fs::status(folder.path("target")).permissions(), ownerOnly);
}

TEST(OutputFile, ABadPathFailsBeforeAnythingIsWritten) {
    const ScratchFolder folder;
    EXPECT_THROW(OutputFile{folder.path("absent/out")}, InputError);
    EXPECT_THROW(OutputFile{folder.path()}, InputError);
    EXPECT_THROW(OutputFile{""}, InputError);
}

TEST(OutputFile, AFullDeviceIsAnError) {
    EXPECT_THROW(writeWholeFile("/dev/full", "text"), InputError);
}

TEST(OutputFile, AFileHasNoNameUntilItIsWhole) {
    const ScratchFolder folder;
    if (!FileDescriptor(::open(folder.path("").c_str(), O_TMPFILE | O_WRONLY, 0600)).isOpen()) {
        GTEST_SKIP() << "this file system has no files without a name";
    }
    OutputFile file(folder.path("out"));
    file.write("half");
    file.flush();
    EXPECT_EQ(folder.names(), Strings());
    file.commit();
    EXPECT_EQ(folder.names(), Strings{"out"});
}

TEST(JsonStream, AnyBytesMakeAValidString) {
    const ScratchFolder folder;
    OutputFile file(folder.path("out"));
    const Strings texts{"a\"b\\c", "\t", "é′𝑥", "\xE9!", "\xC0\x80", "\xED\xA0\x80", "\xE2\x80"};
    JsonStream json(file);
    json.list(texts, [&](const std::string& text) { json.text(text); });
    file.commit();
    EXPECT_EQ(folder.read("out"), R"(["a\"b\\c", "\t", "é′𝑥", "é!", )"
                                  "\"\u00c0\xC2\x80\", \"\u00ed\u00a0\xC2\x80\", \"\u00e2\xC2\x80\"]");
}

} // namespace cutscope
