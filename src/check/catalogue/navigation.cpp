// How the details of these rules read.
#include "check/catalogue/navigation.hpp"

namespace octavo::checker {

std::string words_for(NavModel model) {
  using enum NavModel;
  switch (model) {
    case of_nav:
      return "at most one heading, and then one ol";
    case of_list:
      return "only li elements";
    case of_entry:
      return "one a or span, and then at most one ol";
    case of_label:
      return "only text and inline elements";
  }
  return {};
}

std::string words_for(NavPart part) {
  using enum NavPart;
  switch (part) {
    case list:
      return "an ol element";
    case entry:
      return "an li element";
    case label:
      return "an a or span element";
    case sublist:
      return "an ol element after its span, which is no link";
  }
  return {};
}

}  // namespace octavo::checker
