#pragma once

#include "octavo/rule.hpp"

namespace octavo::rule {

inline constexpr Rule unreadable_file{
    "unreadable-file",
    "PKG-008",
    Severity::fatal,
    "EPUB 3.3 §4.3",
    "{}",
    "Get a fresh copy of the book, or pack it again from its source files."};

}  // namespace octavo::rule
