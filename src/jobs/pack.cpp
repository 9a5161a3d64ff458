#include "octavo/pack.hpp"

#include <algorithm>
#include <chrono>
#include <iterator>
#include <utility>

#include "base/fail.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/references.hpp"
#include "container/folder.hpp"
#include "edit/clock.hpp"
#include "edit/folder_output.hpp"
#include "edit/fonts.hpp"
#include "edit/junk.hpp"
#include "edit/pack/builder.hpp"
#include "edit/package_editor.hpp"
#include "edit/save.hpp"
#include "jobs/check.hpp"
#include "jobs/mend_on_the_way.hpp"
#include "platform/paths.hpp"
#include "publication/media_types.hpp"
#include "repair/repair.hpp"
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

xml::Document parse_as_far_as_possible(const Draft& draft, std::string_view path) {
  return xml::Document::parse(draft.read_text(path), draft.limits());
}

container::ContainerXml container_xml_in(const Draft& draft) {
  return container::read_container_xml(
      parse_as_far_as_possible(draft, container::container_xml_path));
}

/// As far as they can be read: a broken book may be packed too.
std::vector<opf::Package> packages_in(const Draft& draft) {
  std::vector<opf::Package> packages;
  const container::ContainerXml container = container_xml_in(draft);
  for (const container::ContainerLink* rootfile : container.packages()) {
    if (draft.has(rootfile->path))
      packages.push_back(
          opf::read_package(parse_as_far_as_possible(draft, rootfile->path), rootfile->path));
  }
  return packages;
}

/// An EPUB file, or a Kindle file that was made of one.
bool is_earlier_build(std::string_view path) {
  return is_one_of(to_lower(extension_of(path)), {"epub", "kepub", "azw3", "mobi"});
}

void leave_out_build(Draft& draft, const std::string& path, std::vector<std::string>& warnings) {
  draft.remove(path);
  warnings.push_back(path + " is left out, as an earlier build");
}

/// Of an unpacked book, only what nothing in it lists. Returns warnings.
std::vector<std::string> drop_unlisted_leftovers(Draft& draft) {
  const std::vector<opf::Package> packages = packages_in(draft);
  const container::ContainerXml container = container_xml_in(draft);
  std::vector<std::string> warnings;
  for (const std::string& path : draft.paths()) {
    if (!edit::is_junk(path) && !is_earlier_build(path)) continue;
    const auto lists_it = [&](const opf::Package& package) {
      return package.item_by_path(path) != nullptr;
    };
    const auto is_it = [&](const container::ContainerLink& link) { return link.path == path; };
    if (std::ranges::any_of(packages, lists_it) ||
        std::ranges::any_of(container.rootfiles, is_it) ||
        std::ranges::any_of(container.links, is_it))
      continue;
    edit::is_junk(path) ? draft.remove(path) : leave_out_build(draft, path, warnings);
  }
  return warnings;
}

/// Of a plain folder, where an earlier build may be unpacked too. Returns warnings.
std::vector<std::string> drop_leftovers(Draft& files) {
  const std::string mark = "/" + std::string(container::container_xml_path);
  std::vector<std::string> warnings;
  std::vector<std::string> unpacked;
  for (const std::string& path : files.paths()) {
    if (!path.ends_with(mark)) continue;
    unpacked.push_back(path.substr(0, path.size() - mark.size() + 1));
    warnings.push_back(unpacked.back() + " is left out, as an earlier build");
  }
  for (const std::string& path : files.paths()) {
    const bool hidden = path.starts_with('.') || contains(path, "/.");
    const auto holds_it = [&](const std::string& folder) { return path.starts_with(folder); };
    if (hidden || edit::is_junk(path) || path == container::mimetype_path ||
        std::ranges::any_of(unpacked, holds_it)) {
      files.remove(path);
    } else if (is_earlier_build(path)) {
      leave_out_build(files, path, warnings);
    }
  }
  return warnings;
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

/// The verdict, as `check` gives it. Of the notes on usage, those about unused files are warnings.
CheckResult verdict_on(const Source& book, const PackOptions& options,
                       std::vector<std::string>& warnings) {
  CheckOptions checking{.jobs = options.jobs, .limits = options.limits};
  checking.usage = true;
  checker::Inspection inspection = jobs::inspect_input(book, checking);
  for (const checker::Fault& fault : inspection.faults) {
    if (fault.is(rule::item_never_used) || fault.is(rule::file_not_in_manifest))
      warnings.push_back(checker::message_of(fault));
  }
  std::erase_if(inspection.faults,
                [](const checker::Fault& fault) { return fault.severity == Severity::usage; });
  return {book.path().string(), jobs::findings_with_promises(inspection)};
}

PackResult write_and_check(Draft draft, std::vector<std::string> warnings,
                           const Destination& destination, const PackOptions& options) {
  if (options.obfuscate_fonts) obfuscate_all_fonts(draft);
  draft.repack();
  PackResult result{edit::with_warnings(
      std::move(warnings), edit::save(draft, destination, std::nullopt, options.jobs))};
  if (options.check) {
    const Source written =
        destination.in_memory ? Source::from_memory(result.bytes) : Source(destination.output);
    result.verdict = verdict_on(written, options, result.warnings);
  }
  return result;
}

/// The safe ones, and those that make valid markup of what a browser shows all the same. A dead
/// link or a missing image is for the author to see.
std::vector<std::string> repairs_for_html() {
  using enum repair::Stage;
  std::vector<std::string> names;
  for (const repair::Repair* each : repair::all_repairs()) {
    const bool is_for_markup = each->stage == prolog || each->stage == ids ||
                               each->stage == attributes || each->stage == elements;
    if (each->safety == Safety::safe || (each->safety == Safety::thorough && is_for_markup))
      names.emplace_back(each->name);
  }
  return names;
}

PackResult build_and_write(const Draft& files, const BookPlan& plan,
                           std::vector<std::string> warnings, const Destination& destination,
                           const PackOptions& options) {
  edit::BuiltBook book = edit::build_book(files, plan);
  std::ranges::move(book.warnings, std::back_inserter(warnings));
  if (book.has_converted_pages)
    jobs::mend_on_the_way(book.draft, {.select = repairs_for_html(), .jobs = options.jobs},
                          warnings);
  return write_and_check(std::move(book.draft), std::move(warnings), destination, options);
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
  return build_and_write(draft, plan, {}, destination, options);
}

PackResult build_from_folder(const fs::path& folder, const BookPlan& plan,
                             const Destination& destination, const PackOptions& options) {
  Draft files = read_folder(folder, destination, options.limits);
  if (files.has(container::container_xml_path)) {
    fail(ErrorCode::invalid_argument,
         "{} has a package already: pack it as it is, and change its metadata with `octavo meta`",
         folder.string());
  }
  std::vector<std::string> warnings = drop_leftovers(files);
  BookPlan dated = plan;
  if (std::ranges::count(plan.metadata, "dcterms:modified", &MetadataValue::name) == 0) {
    dated.metadata.push_back({"dcterms:modified", edit::timestamp_of(edit::source_date().value_or(
                                                      time_of_newest(folder, files)))});
  }
  return build_and_write(files, dated, std::move(warnings), destination, options);
}

PackResult pack(const fs::path& folder, const Destination& destination,
                const PackOptions& options) {
  Draft draft = read_folder(folder, destination, options.limits);
  if (!draft.has(container::container_xml_path)) {
    fail(ErrorCode::not_epub,
         "{} has no {}; with --title and --language a book is made of its files", folder.string(),
         container::container_xml_path);
  }
  std::vector<std::string> warnings = drop_unlisted_leftovers(draft);
  return write_and_check(std::move(draft), std::move(warnings), destination, options);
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
  std::vector<std::string> warnings = drop_unlisted_leftovers(draft);
  return write_and_check(std::move(draft), std::move(warnings), destination, options);
}

}  // namespace octavo
