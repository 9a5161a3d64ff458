#pragma once

#include "check/grammar/grammar.hpp"

namespace octavo::checker {

/// The NCX of Z39.86-2005 §8, less what OPF 2.0.1 §2.4.1.2 takes out.
const grammar::Grammar& ncx_grammar();

}  // namespace octavo::checker
