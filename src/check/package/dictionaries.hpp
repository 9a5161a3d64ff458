#pragma once

#include "check/package/rules.hpp"

// What EPUB Dictionaries and Glossaries 1.0 asks of the package document.
namespace octavo::checker {

/// A package that is one dictionary, or holds several.
void check_dictionary_package(const opf::Package& package, const Findings& findings);

/// The collections with the role "dictionary", in any package.
void check_dictionary_collections(const opf::Package& package, const Findings& findings);

}  // namespace octavo::checker
