#include "edit/upgrade/restyler.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "xml/compose.hpp"
#include "xml/escape.hpp"

namespace octavo::edit {

std::string class_for_retired(std::string_view name) { return fmt::format("was-{}", name); }

void Restyler::retire(const xml::Element& element, std::string_view new_name,
                      std::string_view declarations) {
  const std::string name = class_for_retired(element.name.local);
  retired_.emplace(element.name.local);
  splices_.rename(element, xml::qualify(element.name.prefix(), new_name));
  classes_[&element] += ' ' + name;
  if (!declarations.empty()) add_rule(name, declarations);
}

void Restyler::style(const xml::Element& element, std::string_view declarations,
                     std::string_view descendants) {
  const auto& name = class_by_look_
                         .try_emplace(fmt::format("{}{{{}", descendants, declarations),
                                      fmt::format("look-{}", class_by_look_.size() + 1))
                         .first->second;
  classes_[&element] += ' ' + name;
  add_rule(name + std::string(descendants), declarations);
}

void Restyler::shelve(const xml::Element& element, const xml::Attribute& attribute) {
  const std::string name = "data-" + to_lower(attribute.name.local);
  if (element.has(name)) {
    splices_.remove_attribute(element, attribute.name.qualified);
  } else {
    splices_.rename_attribute(element, attribute.name.qualified, name);
  }
}

std::string Restyler::finish() {
  for (const auto& [element, classes] : classes_) {
    splices_.set_attribute(*element, "class", trim(std::string(element->value("class")) + classes));
  }
  const xml::Element& root = page_.root();
  if (const xml::Element* head = root.child(root.name.ns, "head"); head && !rules_.empty()) {
    splices_.prepend_child(*head, fmt::format("<{0} type=\"text/css\">\n  {1}\n</{0}>",
                                              xml::qualify(head->name.prefix(), "style"),
                                              xml::escape_text(join(rules_, "\n  "))));
  }
  return splices_.apply();
}

void Restyler::add_rule(const std::string& selector, std::string_view declarations) {
  if (selectors_.insert(selector).second) {
    rules_.push_back(fmt::format(".{} {{ {} }}", selector, declarations));
  }
}

}  // namespace octavo::edit
