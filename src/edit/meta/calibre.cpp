#include "edit/meta/calibre.hpp"

#include <algorithm>
#include <string>

#include <fmt/core.h>

#include "edit/meta/dialect.hpp"

namespace octavo::edit {
namespace {

/// As calibre does for English: "The Sea" is sorted as "Sea, The".
std::string sort_form_of(std::string_view title) {
  for (const std::string_view article : {"A ", "An ", "The "}) {
    if (title.starts_with(article))
      return fmt::format("{}, {}", title.substr(article.size()), trim(article));
  }
  return std::string(title);
}

void remove_all_named(PackageEditor& editor, std::string_view name) {
  for (const opf::Meta* entry : entries_named(editor.package(), name))
    editor.remove_with_refinements(*entry);
}

}  // namespace

void follow_title_for_calibre(PackageEditor& editor, const MetadataValue& title) {
  const std::string* given = lookup(title.refinements, "file-as");
  for (const opf::Meta* sort : entries_named(editor.package(), "calibre:title_sort")) {
    restate(editor, *sort, given != nullptr ? *given : sort_form_of(title.value));
  }
}

bool is_calibre_series(const opf::Package& package, std::string_view name) {
  return std::ranges::count(entries_named(package, calibre_series), name, &opf::Meta::value) > 0;
}

MetadataValue with_calibre_position(const opf::Package& package, MetadataValue series) {
  const auto positions = entries_named(package, calibre_position);
  if (is_calibre_series(package, series.value) && !positions.empty() &&
      !positions.front()->value.empty()) {
    series.refinements.try_emplace("group-position", positions.front()->value);
  }
  return series;
}

void follow_series_for_calibre(PackageEditor& editor, const MetadataValue& series) {
  const auto names = entries_named(editor.package(), calibre_series);
  if (names.empty()) return;
  const opf::Meta& name = *names.front();
  restate(editor, name, series.value);
  const std::string* position = lookup(series.refinements, "group-position");
  const auto positions = entries_named(editor.package(), calibre_position);
  if (position == nullptr) {
    if (name.value != series.value) remove_all_named(editor, calibre_position);
  } else if (positions.empty()) {
    editor.splices().insert_after(*name.element, editor.legacy_meta(calibre_position, *position));
  } else {
    restate(editor, *positions.front(), *position);
  }
}

bool remove_calibre_series(PackageEditor& editor, std::string_view name) {
  const bool is_meant = name.empty() ? !entries_named(editor.package(), calibre_series).empty()
                                     : is_calibre_series(editor.package(), name);
  if (!is_meant) return false;
  remove_all_named(editor, calibre_series);
  remove_all_named(editor, calibre_position);
  return true;
}

}  // namespace octavo::edit
