#include <string>

#include "base/strings.hpp"
#include "check/catalogue/content.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void lowercase_data_attributes(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    const std::string& name = fault[key::attribute];
    const xml::Attribute* attribute = node.attribute(name);
    if (attribute == nullptr || revision.is_read(*attribute)) return;
    const std::string_view value = attribute->value;
    const std::string lower = to_lower(name);
    node.remove(name);
    if (node.has(lower) || !xml::is_ncname(lower.substr(lower.find('-') + 1)))
      return revision.note("removed {} from <{}>, where it has no effect", name,
                           node.name().qualified);
    node.set(lower, value);
    revision.note("wrote {} in small letters", name);
  });
}

}  // namespace

extern constexpr Repair lowercase_data_attribute{
    .name = "lowercase-data-attribute",
    .stage = Stage::properties,
    .summary =
        "Writes the name of a data attribute in small letters, or removes one that cannot be "
        "valid, unless a selector or a script names it.",
    .bad = R"(<p data-AmznRemoved="mobi7">)",
    .good = R"(<p data-amznremoved="mobi7">)",
    .answers = {{rule::invalid_data_attribute_name, perhaps}},
    .apply = lowercase_data_attributes};

}  // namespace octavo::repair
