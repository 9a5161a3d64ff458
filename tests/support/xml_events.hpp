#pragma once

#include <string>
#include <string_view>

#include "support/test_book.hpp"

// For comparing the fast path of xml::parse with Expat.
namespace octavo::test {

/// A line for each event with all its parts, and one for how the parse ended.
std::string events_of(std::string_view text);
std::string events_by_expat_alone(std::string_view text);

/// The findings of a book with this chapter, as JSON. An instruction is put before the chapter.
/// With `by_expat`, its name is one that the fast path stops at.
std::string findings_with_chapter(TestBook book, std::string_view chapter, bool by_expat);

}  // namespace octavo::test
