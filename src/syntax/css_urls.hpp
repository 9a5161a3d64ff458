#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/span.hpp"
#include "syntax/css_parser.hpp"

namespace octavo::css {

struct UrlUse {
  std::string url;  ///< With its CSS escapes resolved.
  /// The URL as written, inside any quotes and "url()": where to splice another (see escape_url).
  Span span;
  bool is_import = false;
  bool in_font_face = false;
  bool is_image_set_string = false;  ///< An image of image-set() that has no url() around it.
};

/// What a style sheet or a style attribute loads, in order: each url(), @import and image of an
/// image-set(), but not the name of a @namespace. It goes by tokens alone, so faults of syntax hide
/// nothing.
std::vector<UrlUse> list_urls(std::string_view text);

/// The url()s in a value.
std::vector<UrlUse> list_urls(Tokens tokens);

/// `url` in a form that is safe both in quotes and in a bare url().
std::string escape_url(std::string_view url);

}  // namespace octavo::css
