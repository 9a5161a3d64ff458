#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "edit/upgrade/restyler.hpp"

namespace octavo::edit {

/// CSS that says what a presentational attribute does (HTML §15).
struct Look {
  std::string declarations;
  std::string_view descendants;  ///< The end of a selector, if they are not for the element itself.
};

inline constexpr std::string_view own_cells = " > * > tr > *";
inline constexpr std::string_view unvisited_links = " a:link";

/// Whether an attribute of that name sets the look of that XHTML element.
bool is_presentational(std::string_view element, std::string_view attribute);
/// None if it does not, or if its value makes no sense.
std::vector<Look> looks_of(std::string_view element, const xml::Attribute& attribute);

/// Turns the presentational markup of an XHTML element into CSS, as HTML §15 says that it renders.
/// Its other obsolete attributes become data attributes.
void move_presentation_to_css(const xml::Element& element, Restyler& restyler);

}  // namespace octavo::edit
