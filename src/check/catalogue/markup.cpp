// How the details of these rules read.
#include "check/catalogue/markup.hpp"

namespace octavo::checker {

std::string words_for(const WantedTarget& target) {
  switch (target.kind) {
    case content::IdTarget::descendant:
      return "an element inside this one";
    case content::IdTarget::form:
      return "a <form>";
    case content::IdTarget::datalist:
      return "a <datalist>";
    case content::IdTarget::control:
      return "a form control that can have a label";
    case content::IdTarget::header_cell:
      return "a <th> of the same table";
    case content::IdTarget::any:
      break;
  }
  return "an element";
}

std::string words_for(NeededAncestor ancestor) {
  using enum NeededAncestor;
  switch (ancestor) {
    case map:
      return "a <map>";
    case link:
      return "an <a> with href, since it has ismap";
  }
  return {};
}

std::string words_for(const RoleHint& hint) {
  return hint.is_list && hint.suggestion.meant.empty() ? "; give just one"
                                                       : words_for(hint.suggestion);
}

std::string words_for(const RoleInForce& role) {
  return role.name.empty() ? "without a role" : "with the role \"" + role.name + '"';
}

}  // namespace octavo::checker
