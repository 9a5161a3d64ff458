#include "platform/access.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <tuple>

#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include "base/strings.hpp"

namespace octavo::platform {
namespace {

#ifdef __linux__

bool copy_attribute(const std::filesystem::path& model, const std::string& name, int descriptor) {
  std::string value(XATTR_SIZE_MAX, '\0');
  const auto size = ::getxattr(model.c_str(), name.c_str(), value.data(), value.size());
  return size >= 0 && ::fsetxattr(descriptor, name.c_str(), value.data(),
                                  static_cast<std::size_t>(size), 0) == 0;
}

bool copy_attributes(const std::filesystem::path& model, int descriptor) {
  constexpr const char* posix_list = "system.posix_acl_access";
  ::fremovexattr(descriptor, posix_list);  // the one that a new file has from its folder
  std::string names(XATTR_LIST_MAX, '\0');
  const auto size = ::listxattr(model.c_str(), names.data(), names.size());
  if (size < 0) return true;  // the file system has none
  names.resize(static_cast<std::size_t>(size));
  for (const std::string_view name : split(names, '\0')) {
    if (name.starts_with("user.")) copy_attribute(model, std::string(name), descriptor);
    if (is_one_of(name, {posix_list, "system.nfs4_acl"}) &&
        !copy_attribute(model, std::string(name), descriptor)) {
      return false;
    }
  }
  return true;
}

#else

bool copy_attributes(const std::filesystem::path& /*model*/, int /*descriptor*/) { return true; }

#endif

}  // namespace

bool copy_access(const std::filesystem::path& model, int descriptor) {
  struct stat status{};
  if (::stat(model.c_str(), &status) != 0) return true;
  // Only root may give a file away, but any member of a group may give it that group.
  if (::fchown(descriptor, status.st_uid, status.st_gid) != 0) {
    std::ignore = ::fchown(descriptor, static_cast<uid_t>(-1), status.st_gid);
  }
  return ::fchmod(descriptor, status.st_mode & 0777) == 0 && copy_attributes(model, descriptor);
}

}  // namespace octavo::platform
