#include "edit/save.hpp"

#include <csignal>
#include <cstdlib>
#include <iterator>

#include <sys/resource.h>

#include "support/editing.hpp"
#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"

namespace octavo::edit {
namespace {

namespace fs = std::filesystem;
using test::fails_with;
using test::read_file;

class Saving : public testing::Test {
 protected:
  static WriteResult save_changed(const fs::path& input, const Destination& destination) {
    Draft draft = open_draft(input, destination, {});
    draft.put("EPUB/c1.xhtml", "changed");
    draft.put("EPUB/large", test::noise(100'000));
    return save(draft, destination, input);
  }

  /// Writes in place with room for half of it. `on_full` is what the signal for that then does.
  [[noreturn]] static void save_without_room(const fs::path& input, void (*on_full)(int)) {
    const rlimit room{50'000, 50'000};
    ::setrlimit(RLIMIT_FSIZE, &room);
    std::signal(SIGXFSZ, on_full);
    std::_Exit(
        fails_with(ErrorCode::io, "cannot write", [&] { save_changed(input, {.in_place = true}); })
            ? 2
            : 0);
  }

  [[nodiscard]] auto files_in_folder() const {
    return std::distance(fs::directory_iterator(folder_.path()), {});
  }

  test::TempFolder folder_;
  const std::string original_ = test::minimal_book().zip();
  const fs::path book_ = test::minimal_book().save_zip(folder_ / "book.epub");
  const fs::path output_ = folder_ / "out.epub";
};

TEST_F(Saving, LeavesTheOriginalWholeWhenKilledHalfWay) {
  EXPECT_EXIT(save_without_room(book_, [](int) { std::raise(SIGKILL); }),
              testing::KilledBySignal(SIGKILL), "");
  EXPECT_EQ(read_file(book_), original_);
}

TEST_F(Saving, LeavesTheOriginalWholeWhenTheDiskIsFull) {
  EXPECT_EXIT(save_without_room(book_, SIG_IGN), testing::ExitedWithCode(2), "");
  EXPECT_EQ(read_file(book_), original_);
  EXPECT_EQ(files_in_folder(), 1);
}

TEST_F(Saving, LeavesAFolderWholeWhenTheDiskIsFull) {
  const fs::path unpacked = test::minimal_book().save_folder(folder_ / "unpacked");
  const test::TestBook before = test::load_book(unpacked);
  EXPECT_EXIT(save_without_room(unpacked, SIG_IGN), testing::ExitedWithCode(2), "");
  EXPECT_EQ(test::load_book(unpacked).files(), before.files());
}

TEST_F(Saving, WritesNothingInPlaceWithoutAChange) {
  const auto long_ago = fs::last_write_time(book_) - std::chrono::hours(1);
  fs::last_write_time(book_, long_ago);
  EXPECT_FALSE(save(open_draft(book_, {.in_place = true}, {}), {.in_place = true}, book_).changed);
  EXPECT_EQ(fs::last_write_time(book_), long_ago);
}

TEST_F(Saving, CopiesTheFileWithoutAChange) {
  save(open_draft(book_, {output_}, {}), {output_}, book_);
  EXPECT_EQ(read_file(output_), original_);
}

TEST_F(Saving, KeepsPermissionsAndSymbolicLinks) {
  const fs::perms mode = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_read;
  fs::permissions(book_, mode);
  fs::create_symlink(book_, output_);
  EXPECT_TRUE(save_changed(output_, {.in_place = true}).changed);
  EXPECT_TRUE(fs::is_symlink(output_));
  EXPECT_EQ(fs::status(book_).permissions(), mode);
  EXPECT_EQ(test::load_book(book_).at("c1.xhtml"), "changed");
}

TEST_F(Saving, ReplacesAnotherFileOnlyByForce) {
  test::write_file(output_, "precious");
  EXPECT_TRUE(
      fails_with(ErrorCode::output_exists, "--force", [&] { save_changed(book_, {output_}); }));
  EXPECT_EQ(read_file(output_), "precious");
  save_changed(book_, {.output = output_, .force = true});
  EXPECT_EQ(test::load_book(output_).at("c1.xhtml"), "changed");
}

TEST_F(Saving, NeedsAUsableDestination) {
  EXPECT_TRUE(
      fails_with(ErrorCode::invalid_argument, "--output", [&] { save_changed(book_, {}); }));
  EXPECT_TRUE(fails_with(ErrorCode::io, "regular",
                         [&] { save_changed(book_, {.output = folder_.path(), .force = true}); }));
  EXPECT_TRUE(fails_with(ErrorCode::io, "cannot write",
                         [&] { save_changed(book_, {folder_ / "no/such.epub"}); }));
}

TEST_F(Saving, UpdatesAFolderInPlace) {
  const fs::path unpacked = test::minimal_book().put("old/a", "").save_folder(folder_ / "unpacked");
  Draft draft = open_draft(unpacked, {.in_place = true}, {});
  draft.rename("old/a", "new/b");
  save(draft, {.in_place = true}, unpacked);
  EXPECT_TRUE(fs::exists(unpacked / "new/b"));
  EXPECT_FALSE(fs::exists(unpacked / "old"));
}

TEST_F(Saving, WritesThroughASymbolicLinkInAFolder) {
  const fs::path unpacked = test::minimal_book().save_folder(folder_ / "unpacked");
  fs::rename(unpacked / "EPUB/c1.xhtml", unpacked / "EPUB/real.xhtml");
  fs::create_symlink("real.xhtml", unpacked / "EPUB/c1.xhtml");
  save_changed(unpacked, {.in_place = true});
  EXPECT_TRUE(fs::is_symlink(unpacked / "EPUB/c1.xhtml"));
  EXPECT_EQ(read_file(unpacked / "EPUB/real.xhtml"), "changed");

  Draft draft = open_draft(unpacked, {.in_place = true}, {});
  draft.put("EPUB/c1.xhtml", "one");
  draft.put("EPUB/real.xhtml", "two");
  EXPECT_TRUE(
      fails_with(ErrorCode::io, "one file", [&] { save(draft, {.in_place = true}, unpacked); }));
  draft.remove("EPUB/real.xhtml");
  EXPECT_TRUE(
      fails_with(ErrorCode::io, "leads to it", [&] { save(draft, {.in_place = true}, unpacked); }));
  EXPECT_EQ(read_file(unpacked / "EPUB/c1.xhtml"), "changed");
}

TEST_F(Saving, NeitherFollowsNorReplacesALinkOutOfAFolder) {
  const fs::path unpacked = test::minimal_book().save_folder(folder_ / "unpacked");
  fs::create_symlink(book_, unpacked / "EPUB/large");
  EXPECT_TRUE(fails_with(ErrorCode::io, "symbolic link",
                         [&] { save_changed(unpacked, {.in_place = true}); }));
  EXPECT_TRUE(fs::is_symlink(unpacked / "EPUB/large"));
  EXPECT_EQ(read_file(book_), original_);
}

TEST_F(Saving, LeavesAFolderWholeWhenInterrupted) {
  const fs::path unpacked = test::minimal_book().save_folder(folder_ / "unpacked");
  const test::TestBook before = test::load_book(unpacked);
  const auto interrupt = [](int) { std::raise(SIGINT); };
  EXPECT_EXIT((std::signal(SIGINT, SIG_DFL), save_without_room(unpacked, interrupt)),
              testing::KilledBySignal(SIGINT), "");
  EXPECT_EQ(test::load_book(unpacked).files(), before.files());
}

TEST_F(Saving, RefusesABookWithAWrongCrc) {
  for (std::size_t i = 0; i < test::minimal_book().files().size(); ++i) {
    auto entries = test::raw_entries(test::minimal_book());
    entries[i].claimed_crc = 1;
    test::write_file(book_, test::raw_zip(entries));
    EXPECT_TRUE(fails_with(ErrorCode::damaged, entries[i].name + " is damaged",
                           [&] { save_changed(book_, {output_}); }));
  }
  EXPECT_FALSE(fs::exists(output_));
}

TEST_F(Saving, StatesTheSizesThatWereMisstated) {
  auto entries = test::raw_entries(test::minimal_book());
  for (test::RawEntry& entry : entries) entry.claimed_size = 7;
  test::write_file(book_, test::raw_zip(entries));
  save_changed(book_, {output_});
  const auto written = container::open_container(output_, {});
  const std::string nav = test::minimal_book().at("nav.xhtml");
  EXPECT_EQ(written->find("EPUB/nav.xhtml")->size, nav.size());
  EXPECT_EQ(written->read("EPUB/nav.xhtml"), nav);
}

TEST_F(Saving, WarnsOfASecondFileWithOnePath) {
  auto entries = test::raw_entries(test::minimal_book());
  entries.push_back({"EPUB/nav.xhtml", "other"});
  test::write_file(book_, test::raw_zip(entries));
  EXPECT_THAT(save_changed(book_, {output_}).warnings,
              testing::ElementsAre(testing::HasSubstr("two files EPUB/nav.xhtml")));
}

TEST_F(Saving, RefusesASourceDateThatIsNone) {
  const test::SourceDate date("yesterday");
  EXPECT_TRUE(fails_with(ErrorCode::invalid_argument, "SOURCE_DATE_EPOCH",
                         [&] { save_changed(book_, {output_}); }));
}

}  // namespace
}  // namespace octavo::edit
