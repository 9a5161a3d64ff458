#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"
#include "repair/package/values.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// HTML §2.3.4: a browser reads a number as far as it goes.
std::string leading_number(std::string_view value) {
  const std::string_view digits =
      value.substr(0, value.find_first_not_of("0123456789", value.starts_with('-') ? 1 : 0));
  const std::string_view rest = value.substr(digits.size());
  return contains(rest, "%") || rest.starts_with('.') ? "" : std::string(digits);
}

/// What may have been meant, the likeliest first.
std::vector<std::string> other_spellings(const Fault& fault, std::string_view written) {
  const std::string& name = fault[key::attribute];
  const std::string_view value = trim(written);
  if (is_one_of(name, {"hreflang", "lang", "srclang", "xml:lang"}))
    return {respelt_language(value).value_or(std::string(value))};
  std::vector<std::string> spellings{std::string(value), to_lower(value)};
  if (html_element_of(fault).empty()) return spellings;
  // Such an attribute holds by being there, whatever it says (HTML §2.3.2).
  if (is_one_of(name, {"allowfullscreen", "async",    "autofocus", "autoplay",   "checked",
                       "controls",        "declare",  "default",   "defer",      "disabled",
                       "hidden",          "inert",    "ismap",     "itemscope",  "loop",
                       "multiple",        "muted",    "nohref",    "novalidate", "open",
                       "playsinline",     "readonly", "required",  "reversed",   "selected"}))
    spellings.push_back(name);
  if (is_one_of(name, {"cols", "colspan", "height", "rows", "rowspan", "size", "span", "start",
                       "tabindex", "width"}) ||
      html_element_of(fault) == "li")
    spellings.push_back(leading_number(value));
  if (name == "target") spellings.emplace_back("_blank");
  if (name == "usemap") spellings.push_back('#' + std::string(value));
  return spellings;
}

std::optional<std::string> respelt_value(const Fault& fault, std::string_view written) {
  const grammar::ValueType& type = fault[key::value_type];
  for (const std::string& spelling : other_spellings(fault, written)) {
    if (!spelling.empty() && type.accepts(spelling)) return spelling;
  }
  if (!is_one_of(fault[key::attribute], {"epub:type", "rel", "rev"})) return std::nullopt;
  // No reading system acts on the other words of these lists.
  const std::string spaced = replace_all(written, ", ", " ");
  std::vector<std::string_view> valid = words(spaced);
  std::erase_if(valid, [&](std::string_view word) { return !type.accepts(word); });
  return valid.empty() ? std::nullopt : std::optional(join(valid, " "));
}

void respell_values(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    const std::string& name = fault[key::attribute];
    const xml::Attribute* attribute = node.attribute(name);
    const auto better =
        attribute != nullptr ? respelt_value(fault, attribute->value) : std::nullopt;
    if (!better) return;
    revision.note(R"(wrote {}="{}" of <{}> as "{}")", name, attribute->value, node.name().qualified,
                  *better);
    node.set(name, *better);
  });
}

Prospect if_value_is_misspelt(const Fault& fault) {
  const std::string& value = fault[key::quotation].text;
  if (!is_in_page(fault) || is_reference(fault[key::attribute]) || !respelt_value(fault, value))
    return Prospect::none;
  constexpr std::size_t surely_whole = 200;  // a fault keeps only the start of a long value
  return value.size() < surely_whole ? Prospect::certain : Prospect::possible;
}

}  // namespace

extern constexpr Repair correct_attribute_value{
    .name = "correct-attribute-value",
    .stage = Stage::attributes,
    .summary =
        "Writes a value as the grammar wants it, where a browser reads it so already or nothing "
        "else can be meant.",
    .bad = R"(<img dir="LTR" width="80px" lang="en_GB" ...)",
    .good = R"(<img dir="ltr" width="80" lang="en-GB" ...)",
    .answers = {{rule::attribute_value_invalid, if_value_is_misspelt}},
    .apply = respell_values};

}  // namespace octavo::repair
