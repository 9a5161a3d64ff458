#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/catalogue/keys.hpp"

// What the rules of the audit are made of. Ids and impacts are those of Ace by DAISY.
namespace octavo::wcag {

struct Clause {
  Criterion criterion;
  std::string_view section;
};

inline constexpr Clause non_text_content{{"1.1.1", "Non-text Content", WcagLevel::a},
                                         "WCAG 2.2 §1.1.1"};
inline constexpr Clause captions{{"1.2.2", "Captions (Prerecorded)", WcagLevel::a},
                                 "WCAG 2.2 §1.2.2"};
inline constexpr Clause relationships{{"1.3.1", "Info and Relationships", WcagLevel::a},
                                      "WCAG 2.2 §1.3.1"};
inline constexpr Clause sequence{{"1.3.2", "Meaningful Sequence", WcagLevel::a}, "WCAG 2.2 §1.3.2"};
inline constexpr Clause input_purpose{{"1.3.5", "Identify Input Purpose", WcagLevel::aa},
                                      "WCAG 2.2 §1.3.5"};
inline constexpr Clause use_of_color{{"1.4.1", "Use of Color", WcagLevel::a}, "WCAG 2.2 §1.4.1"};
inline constexpr Clause contrast{{"1.4.3", "Contrast (Minimum)", WcagLevel::aa}, "WCAG 2.2 §1.4.3"};
inline constexpr Clause resize_text{{"1.4.4", "Resize Text", WcagLevel::aa}, "WCAG 2.2 §1.4.4"};
inline constexpr Clause text_spacing{{"1.4.12", "Text Spacing", WcagLevel::aa}, "WCAG 2.2 §1.4.12"};
inline constexpr Clause timing{{"2.2.1", "Timing Adjustable", WcagLevel::a}, "WCAG 2.2 §2.2.1"};
inline constexpr Clause pause{{"2.2.2", "Pause, Stop, Hide", WcagLevel::a}, "WCAG 2.2 §2.2.2"};
inline constexpr Clause page_titled{{"2.4.2", "Page Titled", WcagLevel::a}, "WCAG 2.2 §2.4.2"};
inline constexpr Clause link_purpose{{"2.4.4", "Link Purpose (In Context)", WcagLevel::a},
                                     "WCAG 2.2 §2.4.4"};
inline constexpr Clause page_language{{"3.1.1", "Language of Page", WcagLevel::a},
                                      "WCAG 2.2 §3.1.1"};
inline constexpr Clause part_language{{"3.1.2", "Language of Parts", WcagLevel::aa},
                                      "WCAG 2.2 §3.1.2"};
inline constexpr Clause name_role_value{{"4.1.2", "Name, Role, Value", WcagLevel::a},
                                        "WCAG 2.2 §4.1.2"};

}  // namespace octavo::wcag

namespace octavo::checker {

/// Values that the content proves, each for a meta element of its own.
struct Proven {
  std::vector<std::string> values;
};

inline std::string words_for(const Proven& proven) {
  std::string text;
  for (const std::string& value : proven.values) {
    text += (text.empty() ? "; the content shows \"" : ", \"") + value + '"';
  }
  return text;
}

/// What stands where it should not: an element by its name, or else text.
struct Stray {
  std::string element;
};

inline std::string words_for(const Stray& stray) {
  return stray.element.empty() ? "text" : "a \"" + stray.element + "\" element";
}

}  // namespace octavo::checker

namespace octavo::key {
inline constexpr Key<checker::Proven> proven{"proven"};
inline constexpr Key<checker::Stray> stray{"stray"};
inline constexpr Key<std::string> fitting_roles{"fitting_roles"};
inline constexpr Key<std::string> ratio{"ratio"};
inline constexpr Key<std::string> least_ratio{"least_ratio"};
inline constexpr Key<std::string> script_name{"script_name"};
}  // namespace octavo::key

namespace octavo::rule {

/// A finding of our own is a heuristic, and so a warning.
constexpr Severity severity_in_audit(std::string_view id) {
  return id.starts_with("OCT-") ? Severity::warning : Severity::error;
}

constexpr Rule of_wcag(const wcag::Clause& clause, Impact impact, std::string_view name,
                       std::string_view id, std::string_view message, std::string_view advice) {
  return {name,  id,     severity_in_audit(id), clause.section, message, advice,
          false, impact, &clause.criterion};
}

constexpr Rule of_epub(std::string_view section, Impact impact, std::string_view name,
                       std::string_view id, std::string_view message, std::string_view advice) {
  return {name, id, severity_in_audit(id), section, message, advice, false, impact};
}

constexpr Rule of_practice(std::string_view section, Impact impact, std::string_view name,
                           std::string_view id, std::string_view message, std::string_view advice) {
  return {name, id, Severity::warning, section, message, advice, false, impact, nullptr, true};
}

}  // namespace octavo::rule
