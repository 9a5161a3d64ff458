#pragma once

#include <string>

#include "content/locator.hpp"
#include "syntax/cfi.hpp"

namespace octavo::content {

struct ResolvedPath {
  Place place;
  cfi::Path path;          ///< As it should be written for the book as it is.
  bool corrected = false;  ///< An assertion led elsewhere than the numbers did.
};

/// CFI 1.1, "Path resolution" and "Intended target location correction". Throws an Error with
/// ErrorCode::not_found that says where the path goes astray.
ResolvedPath resolve_path(Locator& locator, const cfi::Path& path);

/// The spine item that `path` leads into, without reading it. Throws likewise.
std::string spine_item_of(const Locator& locator, const cfi::Path& path);

}  // namespace octavo::content
