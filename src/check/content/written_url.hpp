#pragma once

#include <optional>
#include <string_view>

#include "check/findings.hpp"
#include "syntax/href.hpp"

namespace octavo::checker {

/// Judges a URL as it is written in the document at `base_path`: its syntax, its scheme, a query,
/// a way out of the container. No value if it is too broken to lead anywhere.
std::optional<Href> check_url(const Findings& findings, std::string_view base_path,
                              std::string_view url, Span span);

}  // namespace octavo::checker
