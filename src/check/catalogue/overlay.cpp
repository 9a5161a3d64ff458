// How the details of these rules read.
#include "check/catalogue/overlay.hpp"

namespace octavo::checker {

std::string words_for(ClipEdge edge) {
  using enum ClipEdge;
  switch (edge) {
    case begin:
      return "begins";
    case end:
      return "ends";
  }
  return {};
}

}  // namespace octavo::checker
