#pragma once

#include <string>
#include <string_view>

#include <fmt/core.h>

#include "support/faulty_books.hpp"
#include "support/matchers.hpp"

// The smallest changes to a valid package document.
namespace octavo::test {

inline TestBook opf3(std::string_view from, std::string_view to) {
  return minimal_book().replace("package.opf", from, to);
}

inline TestBook opf2(std::string_view from, std::string_view to) {
  return minimal_epub2().replace("package.opf", from, to);
}

inline TestBook with_metadata(std::string_view markup) { return minimal_book().metadata(markup); }

/// Adds `markup` after the spine.
inline TestBook with_section(std::string_view markup, TestBook book = minimal_book()) {
  return book.replace("package.opf", "</package>", fmt::format("{}</package>", markup));
}

inline std::string meta_tag(std::string_view property, std::string_view value,
                            std::string_view refines = "") {
  const std::string attribute = refines.empty() ? "" : fmt::format(R"( refines="{}")", refines);
  return fmt::format(R"(<meta property="{}"{}>{}</meta>)", property, attribute, value);
}

}  // namespace octavo::test
