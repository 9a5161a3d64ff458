#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

// New markup, made of names that we choose and values that may be anything.
namespace octavo::xml {

/// Views of names and values. An attribute with an empty value is left out.
using NewAttributes = std::vector<std::pair<std::string_view, std::string_view>>;

std::string start_tag(std::string_view name, const NewAttributes& attributes = {});
std::string empty_element(std::string_view name, const NewAttributes& attributes = {});
/// All on one line, even if `text` has several: indenting it cannot change its text.
std::string text_element(std::string_view name, const NewAttributes& attributes,
                         std::string_view text);

/// `local`, with the prefix if that is not empty.
std::string qualify(std::string_view prefix, std::string_view local);

}  // namespace octavo::xml
