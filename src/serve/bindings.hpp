#pragma once

#include <string_view>

#include "octavo/publication.hpp"
#include "xml/splice.hpp"
#include "xml/tree.hpp"

// Documents whose scripts show a foreign media type (EPUB Publications 3.0.1 §3.4.15).
namespace octavo::serve {

bool is_handler(const Publication& book, std::string_view path);

/// If `element`, in the document at `path`, is an object whose type has a handler, makes it show
/// that handler.
void bind_object(const Publication& book, std::string_view path, const xml::Element& element,
                 xml::Splices& splices);

}  // namespace octavo::serve
