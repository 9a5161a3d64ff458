#pragma once

#include <functional>
#include <string_view>

#include "base/span.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

enum class CssForm { style_sheet, attribute };

/// Judges CSS and records its references. `place` turns a span of `text` into one of the resource.
void check_css(const ResourceContext& resource, Facts& facts, std::string_view text, CssForm form,
               const std::function<Span(Span)>& place);

}  // namespace octavo::checker
