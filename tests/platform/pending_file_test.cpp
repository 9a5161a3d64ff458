#include "platform/pending_file.hpp"

#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <iterator>
#include <string>

#include <grp.h>
#include <gtest/gtest.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "octavo/error.hpp"
#include "support/files.hpp"
#include "support/media_files.hpp"

namespace octavo::platform {
namespace {

namespace fs = std::filesystem;

constexpr const char* access_list = "system.posix_acl_access";

/// An access control list, as Linux stores it, that lets one more user read.
std::string list_with_reader(std::uint32_t user) {
  const auto row = [](unsigned tag, unsigned rights, std::uint32_t id = UINT32_MAX) {
    return test::little_endian_bytes(tag, 2) + test::little_endian_bytes(rights, 2) +
           test::little_endian_bytes(id, 4);
  };
  return test::little_endian_bytes(2, 4) + row(1, 6) + row(2, 4, user) + row(4, 6) + row(16, 6) +
         row(32, 0);
}

bool set_attribute(const fs::path& path, const char* name, const std::string& value) {
  return ::setxattr(path.c_str(), name, value.data(), value.size(), 0) == 0;
}

std::string attribute_of(const fs::path& path, const char* name) {
  std::string value(256, '\0');
  const auto size = ::getxattr(path.c_str(), name, value.data(), value.size());
  return size < 0 ? "" : value.substr(0, static_cast<std::size_t>(size));
}

class Replacing : public testing::Test {
 protected:
  Replacing() { test::write_file(file_, "old"); }

  void replace() const {
    PendingFile pending(file_);
    pending.write_at(0, "new");
    pending.commit();
  }

  [[noreturn]] void replace_as_member_of(gid_t group) const {
    if (::setgroups(1, &group) != 0 || ::setgid(5002) != 0 || ::setuid(5002) != 0) std::_Exit(1);
    replace();
    std::_Exit(0);
  }

  [[noreturn]] void interrupt_a_new_folder(void (*on_interrupt)(int)) const {
    std::signal(SIGINT, on_interrupt);
    try {
      PendingFolder pending(folder_ / "new");
      PendingFile file(pending.path() / "a");
      std::raise(SIGINT);
      file.commit();
      pending.commit();
    } catch (const Error&) {
      std::_Exit(1);
    }
    std::_Exit(0);
  }

  [[nodiscard]] auto files_in_folder() const {
    return std::distance(fs::directory_iterator(folder_.path()), {});
  }

  test::TempFolder folder_;
  const fs::path file_ = folder_ / "book.epub";
};

TEST_F(Replacing, KeepsTheGroupWhenAnotherMemberDoesIt) {
  constexpr gid_t editors = 5000;
  if (::chown(file_.c_str(), 5001, editors) != 0) GTEST_SKIP() << "only root can play two users";
  fs::permissions(folder_.path(), fs::perms::all);
  fs::permissions(file_, fs::perms(0660));
  EXPECT_EXIT(replace_as_member_of(editors), testing::ExitedWithCode(0), "");
  struct stat status{};
  ASSERT_EQ(::stat(file_.c_str(), &status), 0);
  EXPECT_EQ(test::read_file(file_), "new");
  EXPECT_EQ(status.st_gid, editors);
  EXPECT_EQ(status.st_mode & 0777, 0660);
}

TEST_F(Replacing, KeepsTheAccessControlList) {
  if (!set_attribute(file_, access_list, list_with_reader(5003)))
    GTEST_SKIP() << "this file system has none";
  replace();
  EXPECT_EQ(attribute_of(file_, access_list), list_with_reader(5003));
}

TEST_F(Replacing, TakesNoAccessControlListFromTheFolder) {
  if (!set_attribute(folder_.path(), "system.posix_acl_default", list_with_reader(5003)))
    GTEST_SKIP() << "this file system has none";
  replace();
  EXPECT_EQ(attribute_of(file_, access_list), "");
}

TEST_F(Replacing, LeavesNothingBehindWhenInterrupted) {
  EXPECT_EXIT(interrupt_a_new_folder(SIG_DFL), testing::KilledBySignal(SIGINT), "");
  EXPECT_EQ(files_in_folder(), 1);
}

TEST_F(Replacing, GoesOnIfTheProgramIgnoresTheSignal) {
  EXPECT_EXIT(interrupt_a_new_folder(SIG_IGN), testing::ExitedWithCode(0), "");
  EXPECT_TRUE(fs::exists(folder_ / "new/a"));
}

}  // namespace
}  // namespace octavo::platform
