#pragma once

#include "check/grammar/grammar.hpp"
#include "octavo/version.hpp"

// The grammars of the files in META-INF (EPUB 3.3 §4.2.6.3).
namespace octavo::checker {

const grammar::Grammar& container_grammar(EpubVersion version);
const grammar::Grammar& encryption_grammar(EpubVersion version);
const grammar::Grammar& signatures_grammar();

}  // namespace octavo::checker
