#pragma once

#include <string_view>

namespace octavo::checker {

/// The id that a fragment names in a resource of this type. Empty if it points in another way:
/// by a scheme such as epubcfi() or svgView(), by time or place, or by a text directive.
std::string_view id_named_by(std::string_view fragment, std::string_view media_type);

}  // namespace octavo::checker
