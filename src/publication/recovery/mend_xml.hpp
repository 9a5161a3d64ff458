#pragma once

#include <string>
#include <string_view>

#include "octavo/limits.hpp"
#include "publication/recovery/log.hpp"
#include "xml/tree.hpp"

namespace octavo::recovery {

/// Parses the bytes of an XML or HTML document, however broken. The text() of the result is
/// well-formed UTF-8, and differs from the bytes no more than it must; a sound document in UTF-8
/// keeps them all. Each kind of change is logged under `path`, but for that from UTF-16, which is
/// no fault.
/// `language` is the book's: it hints at the encoding of bytes that are not what they claim to be.
/// Throws Error past a limit, or if the bytes are no document at all.
xml::Document mend_xml(std::string bytes, std::string_view path, const Limits& limits, Log& log,
                       std::string_view language = {});

}  // namespace octavo::recovery
