#include "bundle.hpp"

#include <algorithm>
#include <vector>

#include "support/raw_zip.hpp"

namespace octavo::fuzz {
namespace {

constexpr std::string_view file_mark = "\n@@ ";

/// Takes the text up to `mark`, and the mark.
std::string_view take_until(std::string_view& text, std::string_view mark) {
  const std::string_view taken = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(text.size(), taken.size() + mark.size()));
  return taken;
}

}  // namespace

std::string bundle_of(const test::TestBook& book) {
  std::string bundle;
  for (const auto& [path, bytes] : book.files()) {
    bundle.append(file_mark).append(path).append("\n").append(bytes);
  }
  return bundle;
}

std::string zip_of_bundle(std::string_view bundle) {
  std::vector<test::RawEntry> entries;
  take_until(bundle, file_mark);
  while (!bundle.empty()) {
    std::string_view file = take_until(bundle, file_mark);
    const std::string_view path = take_until(file, "\n");
    entries.push_back({.name = std::string(path), .bytes = std::string(file), .method = 0});
  }
  return test::raw_zip(entries);
}

}  // namespace octavo::fuzz
