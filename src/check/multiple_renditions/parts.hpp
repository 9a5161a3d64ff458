#pragma once

#include <span>
#include <string_view>

#include "check/context.hpp"
#include "check/grammar/grammar.hpp"

// The parts of check_multiple_renditions, and what they share.
namespace octavo::checker {

void check_rendition_attributes(const BookContext& book, std::span<const opf::Package> packages);
void check_shared_metadata(const BookContext& book, std::span<const opf::Package> packages);
void check_mapping_document(const BookContext& book, std::string_view path,
                            std::span<const opf::Package> packages);

/// Checks a file that belongs to no rendition as XML, and by `grammar` if there is one.
xml::Document check_shared_file(const BookContext& book, std::string_view path,
                                const grammar::Grammar* grammar);

}  // namespace octavo::checker
