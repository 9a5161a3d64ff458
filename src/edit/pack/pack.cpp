#include "octavo/pack.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "base/fail.hpp"
#include "container/folder.hpp"
#include "edit/clock.hpp"
#include "edit/folder_output.hpp"
#include "edit/fonts.hpp"
#include "edit/junk.hpp"
#include "edit/pack/builder.hpp"
#include "edit/package_editor.hpp"
#include "edit/save.hpp"
#include "platform/paths.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo {
namespace {

namespace fs = std::filesystem;
using edit::Draft;

/// The files of a folder, but not the output, which an earlier run may have left there.
Draft read_folder(const fs::path& folder, const Destination& destination, const Limits& limits) {
  edit::require_usable(destination);
  Draft draft(container::open_folder(folder, limits));
  if (const auto real = platform::real_path(destination.output)) {
    const std::string output =
        real->lexically_relative(platform::real_path(folder).value_or(folder)).generic_string();
    if (draft.has(output)) draft.remove(output);
  }
  return draft;
}

Draft draft_of_files(std::map<std::string, std::string> files, const Limits& limits) {
  Draft draft(limits);
  for (auto& [path, bytes] : files) draft.put(path, std::move(bytes));
  return draft;
}

/// As far as they can be read: a broken book may be packed too.
std::vector<opf::Package> packages_in(const Draft& draft) {
  const auto parse = [&](std::string_view path) {
    return xml::Document::parse(draft.read_text(path), draft.limits());
  };
  std::vector<opf::Package> packages;
  const container::ContainerXml container =
      container::read_container_xml(parse(container::container_xml_path));
  for (const container::ContainerLink* rootfile : container.packages()) {
    if (draft.has(rootfile->path))
      packages.push_back(opf::read_package(parse(rootfile->path), rootfile->path));
  }
  return packages;
}

void drop_unlisted_junk(Draft& draft) {
  const std::vector<opf::Package> packages = packages_in(draft);
  for (const std::string& path : draft.paths()) {
    const auto lists_it = [&](const opf::Package& package) {
      return package.item_by_path(path) != nullptr;
    };
    if (edit::is_junk(path) && std::ranges::none_of(packages, lists_it)) draft.remove(path);
  }
}

void obfuscate_all_fonts(Draft& draft) {
  const std::vector<opf::Package> packages = packages_in(draft);
  const opf::Meta* identifier = packages.empty() ? nullptr : packages.front().unique_identifier();
  if (identifier == nullptr)
    fail(ErrorCode::damaged, "the book has no unique identifier to obfuscate its fonts with");
  std::vector<std::string> fonts;
  StringSet seen;
  for (const opf::Package& package : packages) {
    for (const opf::Item& item : package.manifest.items) {
      // EPUB 3.3 §4.4.5 allows it for the core media types alone.
      if (media_type::is_core_font(item.media_type) && draft.has(item.target.path) &&
          seen.insert(item.target.path).second) {
        fonts.push_back(item.target.path);
      }
    }
  }
  edit::obfuscate_fonts(draft, fonts, identifier->value);
}

PackResult write_and_check(Draft draft, const Destination& destination,
                           const PackOptions& options) {
  if (options.obfuscate_fonts) obfuscate_all_fonts(draft);
  draft.repack();
  PackResult result{edit::save(draft, destination, std::nullopt, options.jobs)};
  if (options.check) {
    const CheckOptions checking{.jobs = options.jobs, .limits = options.limits};
    result.verdict = destination.in_memory ? check_bytes(result.bytes, checking)
                                           : check(destination.output, checking);
  }
  return result;
}

std::chrono::sys_seconds time_of_newest(const fs::path& folder, const Draft& files) {
  std::chrono::sys_seconds newest{};
  for (const std::string& path : files.paths()) {
    newest = std::max(newest, platform::time_of_last_write(folder / path).value_or(newest));
  }
  return newest;
}

}  // namespace

PackResult build(std::map<std::string, std::string> files, const BookPlan& plan,
                 const Destination& destination, const PackOptions& options) {
  edit::require_usable(destination);
  const Draft draft = draft_of_files(std::move(files), options.limits);
  return write_and_check(edit::build_book(draft, plan), destination, options);
}

PackResult build_from_folder(const fs::path& folder, const BookPlan& plan,
                             const Destination& destination, const PackOptions& options) {
  Draft files = read_folder(folder, destination, options.limits);
  if (files.has(container::container_xml_path)) {
    fail(ErrorCode::invalid_argument,
         "{} has a package already: pack it as it is, and change its metadata with `octavo meta`",
         folder.string());
  }
  for (const std::string& path : files.paths()) {
    const bool hidden = path.starts_with('.') || contains(path, "/.");
    if (hidden || edit::is_junk(path) || path == container::mimetype_path ||
        extension_of(path) == "epub")
      files.remove(path);
  }
  BookPlan dated = plan;
  if (std::ranges::count(plan.metadata, "dcterms:modified", &MetadataValue::name) == 0) {
    dated.metadata.push_back({"dcterms:modified", edit::timestamp_of(edit::source_date().value_or(
                                                      time_of_newest(folder, files)))});
  }
  return write_and_check(edit::build_book(files, dated), destination, options);
}

PackResult pack(const fs::path& folder, const Destination& destination,
                const PackOptions& options) {
  Draft draft = read_folder(folder, destination, options.limits);
  if (!draft.has(container::container_xml_path)) {
    fail(ErrorCode::not_epub,
         "{} has no {}; with --title and --language a book is made of its files", folder.string(),
         container::container_xml_path);
  }
  drop_unlisted_junk(draft);
  return write_and_check(std::move(draft), destination, options);
}

PackResult pack_files(std::map<std::string, std::string> files, const Destination& destination,
                      const PackOptions& options) {
  edit::require_usable(destination);
  Draft draft = draft_of_files(std::move(files), options.limits);
  std::ranges::for_each(draft.paths(), edit::require_inner_path);
  if (!draft.has(container::container_xml_path)) {
    fail(ErrorCode::not_epub, "the files are no book: there is no {}",
         container::container_xml_path);
  }
  drop_unlisted_junk(draft);
  return write_and_check(std::move(draft), destination, options);
}

}  // namespace octavo
