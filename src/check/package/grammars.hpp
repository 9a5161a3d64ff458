#pragma once

#include "check/grammar/grammar.hpp"
#include "octavo/check.hpp"
#include "octavo/version.hpp"

namespace octavo::checker {

/// That of EPUB 2 takes in OEBPS 1.2.
const grammar::Grammar& package_grammar(EpubVersion version, Spec spec = Spec::epub33);

}  // namespace octavo::checker
