#include "companion/key_files.hpp"

#include <charconv>
#include <string_view>

#include "platform/files.hpp"
#include "support/limit_option.hpp"
#include "support/output_options.hpp"

namespace octavo::cli {
namespace {

/// Hexadecimal digits, or else the bytes themselves.
std::string secret_in(const std::string& contents) {
  const std::string_view digits =
      std::string_view(contents).substr(0, contents.find_last_not_of(" \r\n") + 1);
  if (digits.size() % 2 != 0) return contents;
  std::string bytes;
  for (const char* pair = digits.data(); pair != digits.data() + digits.size(); pair += 2) {
    unsigned char byte = 0;
    if (std::from_chars(pair, pair + 2, byte, 16).ptr != pair + 2) return contents;
    bytes += static_cast<char>(byte);
  }
  return bytes;
}

}  // namespace

std::string read_key_file(const std::string& path) {
  constexpr std::size_t largest = std::size_t{4} << 20;
  std::string contents = platform::SequentialFile(path).take(largest);
  if (contents.size() == largest)
    throw Error(ErrorCode::invalid_argument, path + " is too large to be a key");
  return contents;
}

void add_cipher_options(Command& command, CipherArguments& arguments) {
  command.option("BOOK", arguments.book, "An EPUB file or an unpacked folder").required();
  command
      .each(
          "--key FILE",
          [&](const std::string& path) { arguments.key.bytes = secret_in(read_key_file(path)); },
          "16, 24 or 32 bytes, raw or in hexadecimal")
      .required();
  add_output_options(command, arguments.destination);
  add_limit_option(command, arguments.limits);
}

}  // namespace octavo::cli
