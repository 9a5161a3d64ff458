// How the details of these rules read.
#include "check/catalogue/references.hpp"

namespace octavo::checker {

std::string words_for(FragmentKind kind) {
  using enum FragmentKind;
  switch (kind) {
    case paint:
      return "a gradient or a pattern";
    case clip_path:
      return "a clipPath element";
    case graphic:
      return "a symbol or a graphic";
    case destination:
      return "a place to go to";
  }
  return {};
}

}  // namespace octavo::checker
