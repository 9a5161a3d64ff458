#pragma once

#include <span>

#include "check/facts.hpp"
#include "content/locator.hpp"

namespace octavo::checker {

/// The CFIs among the references. `facts` runs parallel to the manifest.
void check_cfis(const RenditionContext& rendition, std::span<const Facts> facts);

/// Takes links as they are written. A document that is broken or encrypted is ErrorCode::damaged.
content::Locator strict_locator(const BookContext& book, const opf::Package& package);

/// Whether an error in following a link is the link's fault. Rethrows one that ends the check.
bool blames_the_link(const Error& error);

}  // namespace octavo::checker
