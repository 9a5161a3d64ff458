#pragma once

#include <span>
#include <string_view>

#include "check/context.hpp"
#include "check/grammar/grammar.hpp"
#include "content/locator.hpp"

// The parts of check_multiple_renditions, and what they share.
namespace octavo::checker {

void check_rendition_attributes(const Book& book, std::span<const opf::Package> packages);
void check_shared_metadata(const Book& book, std::span<const opf::Package> packages);
void check_mapping_document(const Book& book, std::string_view path,
                            std::span<const opf::Package> packages);

/// Checks a file that belongs to no rendition as XML, and by `grammar` if there is one.
xml::Document check_shared_file(const Book& book, std::string_view path,
                                const grammar::Grammar* grammar);

/// Takes links as they are written. A document that is broken or encrypted is ErrorCode::damaged.
content::Locator strict_locator(const Book& book, const opf::Package& package);

/// Whether an error in following a link is the link's fault. Rethrows one that ends the check.
bool blames_the_link(const Error& error);

}  // namespace octavo::checker
