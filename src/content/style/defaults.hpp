#pragma once

#include <string>

#include "content/style/element_list.hpp"
#include "content/style/sheet.hpp"

// How elements look before a book's style sheets have a say (HTML §15).
namespace octavo::content {

const Sheet& default_sheet(StyleScope scope);

/// The declarations that attributes such as bgcolor stand for; mostly none.
std::string presentational_hints(const Node& node);

}  // namespace octavo::content
