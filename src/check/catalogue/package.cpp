// How the details of these rules read.
#include "check/catalogue/package.hpp"

namespace octavo::checker {

std::string words_for(const PackageFeature& feature) {
  using enum PackageFeature::Kind;
  if (feature.kind == legacy_meta) return "the meta element of EPUB 2";
  return feature.kind == element ? "the " + feature.name + " element" : feature.name;
}

}  // namespace octavo::checker
