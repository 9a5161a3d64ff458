#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace octavo::test {

/// A new folder, removed with all that it holds at the end of the test.
class TempFolder {
 public:
  TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;
  ~TempFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(std::string_view name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

std::string read_file(const std::filesystem::path& path);
/// Makes the folders that it needs.
void write_file(const std::filesystem::path& path, std::string_view bytes);

struct Outcome {
  int status = 0;  ///< 128 and the signal's number for a process that was killed.
  std::string out;
  std::string err;
};

/// Runs a program, found by PATH, with `input` as its standard input.
Outcome run_program(std::vector<std::string> argv, std::string_view input = "");
/// The `octavo` of this build.
std::filesystem::path octavo_program();
Outcome run_octavo(std::vector<std::string> arguments, std::string_view input = "");

}  // namespace octavo::test
