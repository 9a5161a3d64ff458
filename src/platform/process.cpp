#include "platform/process.hpp"

#include <array>
#include <system_error>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "platform/failure.hpp"

namespace octavo::platform {

std::filesystem::path program_folder() {
  std::error_code error;
  const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", error);
  if (error) fail_to("find", "this program's own folder", error);
  return program.parent_path();
}

void become(const std::filesystem::path& program, char** argv) { ::execv(program.c_str(), argv); }

bool open_in_browser(std::string url) {
  std::string opener = "xdg-open";
  const std::array<char*, 3> argv{opener.data(), url.data(), nullptr};
  pid_t child = 0;
  int status = 0;
  return ::posix_spawnp(&child, argv[0], nullptr, nullptr, argv.data(), environ) == 0 &&
         ::waitpid(child, &status, 0) >= 0 && status == 0;
}

}  // namespace octavo::platform
