#pragma once

#include "repair/markup/guide.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair::markup {

/// Fitting goes from left to right, and would mend each fault where it shows. This looks into an
/// XHTML element first, for the faults that are better mended where they start: a paragraph that
/// holds a table becomes a div, and a table's footer that comes first becomes one of its bodies.
/// `state` is the point at which the element stands.
void look_ahead(Revision& revision, Guide& guide, const State& state, Node& node);

}  // namespace octavo::repair::markup
