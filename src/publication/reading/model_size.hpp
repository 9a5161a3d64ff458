#pragma once

#include <cstddef>
#include <string_view>

#include "base/fail.hpp"
#include "octavo/limits.hpp"
#include "xml/parser.hpp"

namespace octavo::reading {

/// An element that becomes a part of the model, and then of a report, takes eight times the memory
/// that it does in a tree. Throws Error if `count` of them are too many.
inline void require_few_enough(std::size_t count, std::string_view what, const Limits& limits) {
  if (count > xml::most_held_parts(limits) / 8) {
    refuse(fmt::format("the number of {}", what), "document-size", limits.document_size);
  }
}

}  // namespace octavo::reading
