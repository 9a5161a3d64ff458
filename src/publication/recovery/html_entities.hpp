#pragma once

#include <string>
#include <string_view>

namespace octavo::recovery {

/// The characters of an entity of HTML, such as "hellip"; empty if there is none of that name.
std::u32string html_named_characters(std::string_view name);

}  // namespace octavo::recovery
