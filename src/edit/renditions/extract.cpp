#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "edit/renditions/documents.hpp"
#include "edit/renditions/placement.hpp"
#include "edit/save.hpp"
#include "octavo/merge.hpp"

namespace octavo {
namespace {

/// What the package lists, and whatever those files link to though it is not listed.
std::vector<std::string> files_of_rendition(const edit::SourceBook& book,
                                            const edit::LinkSurvey& survey,
                                            const std::string& package_path) {
  const std::vector<std::string>& packages = book.publication.package_paths();
  const StringSet used = survey.reached_from(package_path, {packages.begin(), packages.end()});
  std::vector<std::string> paths = book.content_paths;
  std::erase_if(paths, [&](const std::string& path) { return !used.contains(path); });
  return paths;
}

/// The folder into which a merge has moved the rendition of this package document, or nothing.
std::string folder_from_merge(std::string_view package_path) {
  const std::vector<std::string_view> parts = split(package_path, '/');
  const bool has_moved = parts.size() > 2 && parts[0] == edit::renditions_folder;
  return has_moved ? fmt::format("{}/{}/", parts[0], parts[1]) : "";
}

/// Undoes that move, unless it would put two files in one place or break a link.
edit::Move way_back(const std::vector<std::string>& paths, const edit::LinkSurvey& survey,
                    std::string_view package_path) {
  const std::string folder = folder_from_merge(package_path);
  const auto move = [folder](std::string_view path) {
    return std::string(path.substr(path.starts_with(folder) ? folder.size() : 0));
  };
  const auto is_inside = [&](const std::string& path) { return path.starts_with(folder); };
  const auto crosses = [&](const std::string& path) {
    const std::vector<std::string>* targets =
        path == package_path ? nullptr : lookup(survey.targets, path);
    return targets != nullptr && !(is_inside(path) && std::ranges::all_of(*targets, is_inside));
  };
  StringSet places{std::string(container::mimetype_path)};
  const auto clashes = [&](const std::string& path) {
    return !places.insert(fold_case(move(path))).second;
  };
  const bool is_safe = std::ranges::none_of(paths, crosses) &&
                       std::ranges::none_of(paths, clashes) &&
                       !survey.named.contains(folder.substr(0, folder.size() - 1));
  return is_safe ? edit::Move(move) : [](std::string_view path) { return std::string(path); };
}

}  // namespace

WriteResult extract_rendition(const Source& book, std::string_view package_path,
                              const Destination& destination, const Limits& limits) {
  edit::require_usable(destination);
  const edit::SourceBook source{edit::draft_of(book, limits)};
  const std::string package = source.publication.rendition(package_path).package_path();
  const edit::LinkSurvey survey = edit::survey_links(source);
  const std::vector<std::string> paths = files_of_rendition(source, survey, package);
  const edit::Move move = way_back(paths, survey, package);

  edit::ClearFiles output{edit::Draft(limits)};
  const std::array rootfile{RenditionInfo{move(package)}};
  output.draft.put(container::container_xml_path, edit::container_xml_for(rootfile, ""));
  edit::copy_meta_inf(source, output);
  for (const std::string& path : paths) output.copy(move(path), source.files, path);
  edit::relink_package(output.draft, package, move);
  output.seal();

  WriteResult result = edit::save(output.draft, destination);
  edit::note_signatures(source, result.warnings);
  return result;
}

WriteResult extract_rendition(const std::filesystem::path& book, std::string_view package_path,
                              const Destination& destination, const Limits& limits) {
  return extract_rendition(Source(book), package_path, destination, limits);
}

}  // namespace octavo
