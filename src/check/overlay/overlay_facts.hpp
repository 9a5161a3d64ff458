#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "base/span.hpp"
#include "syntax/clock.hpp"

namespace octavo::checker {

struct OverlayFacts {
  struct Clip {
    std::size_t reference = 0;  ///< The index of its audio file in Facts::references.
    ClockTime begin{};
    std::optional<ClockTime> end;
  };

  // Of an overlay.
  std::vector<Clip> clips;
  /// The clips are all that it plays: it is well-formed, and nothing is left to text-to-speech.
  bool fully_timed = false;

  // Of CSS: where it selects the classes that reading systems once gave to narrated text.
  Span active_class;
  Span playing_class;

  bool has_css = false;  ///< Of a content document: a style element, or a link to a style sheet.
};

}  // namespace octavo::checker
