// How the details of these rules read.
#include "check/catalogue/collections.hpp"

namespace octavo::checker {

std::string words_for(CollectionPlace place) {
  using enum CollectionPlace;
  switch (place) {
    case in_index:
      return "an index collection";
    case in_any:
      return "another collection";
  }
  return {};
}

std::string words_for(CollectionNeed need) {
  using enum CollectionNeed;
  switch (need) {
    case metadata:
      return "a metadata element";
    case link:
      return "a link element";
    case one_manifest_at_most:
      return "to have at most one manifest collection";
    case one_manifest:
      return "exactly one manifest collection";
    case one_identifier:
      return "exactly one dc:identifier";
    case title:
      return "a dc:title";
    case language:
      return "a dc:language";
    case only_links:
      return "to hold only links";
  }
  return {};
}

std::string words_for(DerivedEdition edition) {
  using enum DerivedEdition;
  switch (edition) {
    case for_teachers:
      return "teacher's edition";
    case preview:
      return "preview";
  }
  return {};
}

}  // namespace octavo::checker
