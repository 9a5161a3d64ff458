#include <string>
#include <vector>

#include "audit/rules/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_names.hpp"
#include "check/catalogue/audit_pages.hpp"

namespace octavo::auditor {
namespace {

// HTML §4.10.18.7.1.
constexpr std::string_view autofill_fields =
    "name honorific-prefix given-name additional-name family-name honorific-suffix nickname "
    "username new-password current-password one-time-code organization-title organization "
    "street-address address-line1 address-line2 address-line3 address-level4 address-level3 "
    "address-level2 address-level1 country country-name postal-code cc-name cc-given-name "
    "cc-additional-name cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc cc-type "
    "transaction-currency transaction-amount language bday bday-day bday-month bday-year sex url "
    "photo";
constexpr std::string_view autofill_contacts =
    "tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix "
    "tel-extension email impp";

bool is_autofill_detail(const std::string& value) {
  const std::vector<std::string_view> all = words(value);
  std::span<const std::string_view> rest = all;
  const auto take = [&](std::string_view choices) {
    const bool found = !rest.empty() && has_word(choices, rest[0]);
    if (found) rest = rest.subspan(1);
    return found;
  };
  if (rest.empty() || take("on off")) return rest.empty();
  if (rest[0].starts_with("section-")) rest = rest.subspan(1);
  take("shipping billing");
  const bool is_contact = take("home work mobile fax pager");
  if (!take(autofill_contacts) && (is_contact || !take(autofill_fields))) return false;
  take("webauthn");
  return rest.empty();
}

void audit_field(PageAudit& audit, const Node& field) {
  const xml::Element& element = *field.element;
  Names& names = audit.names;
  if (names.of(field).empty()) {
    audit.report(is_html(field, "select") ? rule::select_without_label : rule::field_without_label,
                 field);
  }
  if ((!element.value("title").empty() || element.has("aria-describedby")) &&
      names.by_aria(field).empty() && names.by_label(field).empty()) {
    audit.report(rule::field_with_only_a_title, field);
  }
  const bool takes_input =
      !element.has("disabled") && !element.has("readonly") && !is_true(field, "aria-disabled");
  if (takes_input && !is_autofill_detail(to_lower(element.value("autocomplete")))) {
    audit.report(rule::autocomplete_unknown, field, element.value("autocomplete"));
  }
}

}  // namespace

void audit_forms(PageAudit& audit) {
  for (const Node& node : audit.page.nodes()) {
    if (!audit.page[node].exposed || !is_html(node, {"input", "select", "textarea"})) continue;
    if (native_role(*node.element).name != "button") {
      audit_field(audit, node);
    } else if (audit.names.with_content(node).empty()) {
      audit.report(input_type(*node.element) == "image" ? rule::image_button_without_name
                                                        : rule::input_button_without_name,
                   node);
    }
  }
}

}  // namespace octavo::auditor
