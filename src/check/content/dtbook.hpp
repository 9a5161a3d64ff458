#pragma once

#include <memory>

#include "check/facts.hpp"
#include "check/grammar/grammar.hpp"

// DTBook 2005-2 (Z39.86-2005 §4), the second vocabulary of EPUB 2 (OPS 2.0.1 §2.4).
namespace octavo::checker {

const grammar::Grammar& dtbook_grammar();
std::unique_ptr<xml::Handler> dtbook_validator(const ResourceContext& resource, Facts& facts);
std::unique_ptr<xml::Handler> dtbook_link_collector(const ResourceContext& resource, Facts& facts);

}  // namespace octavo::checker
