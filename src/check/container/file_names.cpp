#include "check/container/file_names.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "base/utf8_scan.hpp"
#include "check/catalogue/container.hpp"
#include "container/entry_name.hpp"
#include "syntax/path.hpp"

namespace octavo::checker {
namespace {

bool is_forbidden_in_name(char32_t c) {
  if (c < 0x80) {
    return c < 0x20 ||
           std::string_view("\"*:<>?\\|\x7F").find(static_cast<char>(c)) != std::string_view::npos;
  }
  const bool private_use = (c >= 0xE000 && c <= 0xF8FF) || c >= 0xF0000;
  const bool noncharacter = (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFEU) == 0xFFFE;
  const bool special = c >= 0xFFF0 && c <= 0xFFFF;
  const bool language_tag = c == 0xE0001;
  return c <= 0x9F || private_use || noncharacter || special || language_tag;
}

void add_link_targets(const opf::Metadata& metadata, std::vector<std::string_view>& paths) {
  for (const opf::Link& link : metadata.links) paths.push_back(link.target.path);
}

void add_link_targets(std::span<const opf::Collection> collections,
                      std::vector<std::string_view>& paths) {
  for (const opf::Collection& collection : collections) {
    for (const opf::Link& link : collection.links) paths.push_back(link.target.path);
    add_link_targets(collection.metadata, paths);
    add_link_targets(collection.collections, paths);
  }
}

}  // namespace

void check_file_name(std::string_view path, Span span, const Findings& findings) {
  std::optional<std::uint32_t> forbidden;
  bool has_space = false;
  for (std::string_view rest = path; !rest.empty();) {
    const char32_t c = take_code_point(rest);
    if (!forbidden && is_forbidden_in_name(c)) forbidden = c;
    has_space = has_space || is_unicode_space(c);
  }
  if (forbidden) findings.add(rule::file_name_forbidden_character, span, path, *forbidden);
  if (has_space) findings.add(rule::file_name_with_space, span, path);
  if (path.ends_with('.')) findings.add(rule::file_name_ends_with_dot, span, path);
  if (!std::ranges::all_of(path, is_ascii)) findings.add(rule::file_name_not_ascii, span, path);
  if (file_name_of(path).size() > 255) findings.add(rule::file_name_too_long, span, path);
  if (container::resolve_entry_name(path).leads_out)
    findings.add(rule::file_name_escapes, span, path);
}

void check_duplicate_paths(const container::Container& container, const Findings& findings) {
  StringMap<std::string_view> seen;
  seen.reserve(container.entries().size());
  for (const container::Entry& entry : container.entries()) {
    if (entry.is_folder()) continue;
    const bool plain = std::ranges::all_of(entry.path, is_ascii);
    const auto [first, is_new] =
        seen.emplace(plain ? to_lower(entry.path) : fold_case(entry.path), entry.path);
    if (!is_new) findings.add(rule::file_name_duplicate, nowhere, entry.path, first->second);
  }
}

void check_empty_folders(const container::Container& container, const Findings& findings) {
  if (std::ranges::none_of(container.entries(), &container::Entry::is_folder)) return;
  std::vector<std::string_view> files;
  for (const container::Entry& entry : container.entries()) {
    if (!entry.is_folder()) files.push_back(entry.path);
  }
  std::ranges::sort(files);
  for (const container::Entry& entry : container.entries()) {
    if (!entry.is_folder()) continue;
    const auto next = std::ranges::lower_bound(files, std::string_view(entry.path));
    if (next == files.end() || !next->starts_with(entry.path)) {
      findings.add(rule::empty_folder, nowhere, entry.path);
    }
  }
}

void check_undeclared_files(const BookContext& book, std::span<const opf::Package> packages) {
  if (!book.findings.wants(rule::file_not_in_manifest)) return;
  std::vector<std::string_view> paths{container::mimetype_path};
  for (const container::ContainerLink& link : book.container_xml.links) paths.push_back(link.path);
  for (const container::ContainerLink& rootfile : book.container_xml.rootfiles)
    paths.push_back(rootfile.path);
  for (const opf::Package& package : packages) {
    for (const opf::Item& item : package.manifest.items) paths.push_back(item.target.path);
    add_link_targets(package.metadata, paths);
    add_link_targets(package.collections, paths);
  }
  const auto normal = [](std::string_view path) {
    return nfc_if_different(path).value_or(std::string(path));
  };
  StringSet declared;
  for (const std::string_view path : paths) declared.insert(normal(path));

  for (const container::Entry& entry : book.container.entries()) {
    if (!entry.is_folder() && !entry.path.starts_with(container::meta_inf_folder) &&
        !declared.contains(normal(entry.path))) {
      book.findings.add(rule::file_not_in_manifest, nowhere, entry.path);
    }
  }
}

}  // namespace octavo::checker
