#include "container/folder.hpp"

#include <filesystem>
#include <string>
#include <vector>

#include <sys/stat.h>

#include "support/files.hpp"
#include "support/matchers.hpp"

namespace octavo::test {
namespace {

namespace fs = std::filesystem;

TEST(FolderContainer, ListsOnlyWhatIsInsideIt) {
  const TempFolder temp;
  const fs::path book = temp / "book";
  write_file(temp / "outside.txt", "outside");
  write_file(book / "sub/a.txt", "inside");
  fs::create_symlink("sub/a.txt", book / "alias.txt");
  fs::create_symlink("../outside.txt", book / "escape.txt");
  fs::create_symlink("nowhere", book / "dangling.txt");
  fs::create_directory_symlink("..", book / "parent");
  ASSERT_EQ(mkfifo((book / "pipe").c_str(), 0600), 0);

  const auto folder = container::open_folder(book, {});
  std::vector<std::string> paths;
  for (const container::Entry& entry : folder->entries()) paths.push_back(entry.path);
  EXPECT_THAT(paths, testing::ElementsAre("alias.txt", "sub/", "sub/a.txt"));
  EXPECT_EQ(folder->read("alias.txt"), "inside");
  EXPECT_EQ(folder->find("../outside.txt"), nullptr);
}

TEST(FolderContainer, DoesNotFollowALinkThatAppearsLater) {
  const TempFolder temp;
  write_file(temp / "outside.txt", "outside");
  write_file(temp / "book/a.txt", "inside");
  const auto folder = container::open_folder(temp / "book", {});
  fs::remove(temp / "book/a.txt");
  fs::create_symlink("../outside.txt", temp / "book/a.txt");
  EXPECT_TRUE(
      fails_with(ErrorCode::io, "no longer in the book", [&] { (void)folder->read("a.txt"); }));
}

TEST(FolderContainer, RefusesTooManyFiles) {
  const TempFolder temp;
  for (const char* name : {"a", "b", "c"}) write_file(temp / name, "");
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "entries=2",
                         [&] { container::open_folder(temp.path(), {.entries = 2}); }));
}

}  // namespace
}  // namespace octavo::test
