#include "support/opened.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "octavo/names.hpp"

namespace octavo::test {

Publication opened(const TestBook& book, const OpenOptions& options) {
  return Publication::from_memory(book.zip(), options);
}

std::vector<std::string> spine_paths(const Publication& book) {
  std::vector<std::string> paths;
  for (const SpineItem& item : book.spine()) paths.push_back(item.path);
  return paths;
}

std::string outline(const std::vector<NavEntry>& entries) {
  std::vector<std::string> parts;
  for (const NavEntry& entry : entries) {
    std::string& part = parts.emplace_back(entry.label);
    if (entry.target) part += '>' + entry.target->path;
    if (entry.target && !entry.target->fragment.empty()) part += '#' + entry.target->fragment;
    if (!entry.children.empty()) part += '(' + outline(entry.children) + ')';
  }
  return join(parts, ", ");
}

std::string described(const std::vector<Recovery>& recoveries) {
  std::string lines;
  for (const Recovery& recovery : recoveries) {
    lines += fmt::format("{}: {}\n", to_string(recovery.kind), recovery.message);
  }
  return lines;
}

TestBook with_encryption(TestBook book, std::string_view url, std::string_view algorithm) {
  return book.put(
      "META-INF/encryption.xml",
      fmt::format(R"(<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><EncryptionMethod Algorithm="{}"/>
<CipherData><CipherReference URI="{}"/></CipherData></EncryptedData></encryption>)",
                  algorithm, url));
}

}  // namespace octavo::test
