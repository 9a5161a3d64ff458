#pragma once

#include <optional>

#include "content/features.hpp"
#include "xml/events.hpp"

// EPUBCheck knows only some ways of scripting, and rejects the scripted property on a document that
// has none of them. So whatever writes that property has to ask here.
namespace octavo::checker::oddities {

/// As content::feature_of, but a module script is none.
std::optional<content::Feature> feature_known_to_epubcheck(const xml::Tag& tag);

/// An attribute such as onclick, which makes a document scripted too. onpointerdown does not.
bool has_handler_known_to_epubcheck(const xml::Tag& tag);

}  // namespace octavo::checker::oddities
