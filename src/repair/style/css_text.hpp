#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "repair/mending.hpp"
#include "repair/style/outline.hpp"

namespace octavo::repair::style {

/// A style sheet, or the CSS of a style element or attribute, under repair.
struct CssText {
  std::string text;
  CssForm form = CssForm::style_sheet;
  const Limits& limits;
  std::vector<Change> notes;

  void note(std::string description, bool review = false) {
    notes.push_back({.description = std::move(description), .review = review});
  }
  /// As it is now, with spans in `text`.
  [[nodiscard]] std::vector<Fault> faults() const;
};

/// Lets `edit` change each piece of CSS in the files that have the repair's faults.
void edit_css(Mending& mending, const std::function<void(CssText&)>& edit);

/// Removes the properties direction and unicode-bidi.
void remove_directions(CssText& css);
/// Removes what a browser drops, and closes what the end of the text does.
void remove_ignored(CssText& css);

}  // namespace octavo::repair::style
