#include "support/test_book.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/core.h>

#include "support/files.hpp"
#include "support/mending.hpp"
#include "support/raw_zip.hpp"

namespace octavo::test {

std::size_t TestBook::index_of(std::string_view file) const {
  auto found = std::ranges::find(files_, file, &File::first);
  if (found == files_.end()) {
    found = std::ranges::find_if(files_, [&](const File& f) { return f.first.ends_with(file); });
  }
  if (found == files_.end()) throw std::logic_error(fmt::format("no file {}", file));
  return static_cast<std::size_t>(found - files_.begin());
}

TestBook& TestBook::put(const std::string& path, std::string bytes) {
  const auto found = std::ranges::find(files_, path, &File::first);
  (found == files_.end() ? files_.emplace_back(path, "") : *found).second = std::move(bytes);
  return *this;
}

TestBook& TestBook::remove(std::string_view file) {
  files_.erase(files_.begin() + static_cast<std::ptrdiff_t>(index_of(file)));
  return *this;
}

TestBook& TestBook::replace(std::string_view file, std::string_view from, std::string_view to) {
  std::string& bytes = files_[index_of(file)].second;
  const std::size_t at = bytes.find(from);
  if (at == std::string::npos) throw std::logic_error(fmt::format("no {} in {}", from, file));
  bytes.replace(at, from.size(), to);
  return *this;
}

TestBook& TestBook::insert_before(std::string_view file, std::string_view tag,
                                  std::string_view markup) {
  return replace(file, tag, fmt::format("{}{}", markup, tag));
}

TestBook& TestBook::metadata(std::string_view markup) {
  return insert_before("package.opf", "</metadata>", markup);
}
TestBook& TestBook::manifest(std::string_view markup) {
  return insert_before("package.opf", "</manifest>", markup);
}
TestBook& TestBook::spine(std::string_view markup) {
  return insert_before("package.opf", "</spine>", markup);
}
TestBook& TestBook::head(std::string_view markup) {
  return insert_before("c1.xhtml", "</head>", markup);
}
TestBook& TestBook::body(std::string_view markup) {
  return insert_before("c1.xhtml", "</body>", markup);
}

TestBook& TestBook::item(std::string_view id, std::string_view href, std::string_view media_type,
                         std::string bytes, std::string_view attributes) {
  put(fmt::format("EPUB/{}", href), std::move(bytes));
  return manifest(fmt::format(R"(<item id="{}" href="{}" media-type="{}" {}/>)", id, href,
                              media_type, attributes));
}

const std::string& TestBook::at(std::string_view file) const {
  return files_[index_of(file)].second;
}

std::string TestBook::zip() const { return raw_zip(raw_entries(*this)); }

std::filesystem::path TestBook::save_zip(std::filesystem::path path) const {
  write_file(path, zip());
  return path;
}

std::filesystem::path TestBook::save_folder(std::filesystem::path path) const {
  for (const auto& [name, bytes] : files_) write_file(path / name, bytes);
  return path;
}

CheckResult check(const TestBook& book, const CheckOptions& options) {
  CheckResult result = check_bytes(book.zip(), options);
  // `fix` goes by the plain check.
  if (options.spec == Spec::epub33 && options.profile == Profile::none && options.overrides.empty())
    expect_promises_kept(book, result);
  return result;
}

}  // namespace octavo::test
