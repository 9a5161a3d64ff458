// How the details of these rules read.
#include "check/catalogue/manifest.hpp"

namespace octavo::checker {

std::string words_for(ItemPurpose purpose) {
  using enum ItemPurpose;
  switch (purpose) {
    case ncx:
      return "the NCX";
    case navigation:
      return "the navigation document";
    case overlay:
      return "a media overlay";
    case search_key_map:
      return "a search key map";
  }
  return {};
}

}  // namespace octavo::checker
