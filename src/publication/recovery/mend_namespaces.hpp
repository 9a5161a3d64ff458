#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "publication/recovery/log.hpp"
#include "xml/tree.hpp"

namespace octavo::recovery {

/// What a prefix stands for in nearly every book; for an unknown one, a URN of its own.
std::string usual_namespace(std::string_view prefix);

/// The text of a well-formed document of EPUB, with the namespaces that are missing or misspelt put
/// right. No value if there are none.
std::optional<std::string> mend_namespaces(const xml::Document& document, const Notes& notes);

}  // namespace octavo::recovery
