#pragma once

#include "check/catalogue/audit_kinds.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::role> role_unknown{
    of_wcag(wcag::name_role_value, Impact::critical, "role-unknown", "aria-roles",
            R"("{}" is not a role that an author may use)",
            "Use a role of WAI-ARIA or of its publishing module, or remove the attribute.")};

inline constexpr RuleWith<key::role> role_deprecated{of_wcag(
    wcag::name_role_value, Impact::minor, "role-deprecated", "aria-deprecated-role",
    R"(the role "{}" is deprecated)", "Remove it. A plain list item, or a list, says as much.")};

inline constexpr RuleWith<key::role, key::element> role_unfit_for_element{
    of_practice("ARIA in HTML §4", Impact::minor, "role-unfit-for-element", "aria-allowed-role",
                R"(the role "{}" does not suit this "{}" element)",
                "Move the role to an element that may have it, such as a section or a div.")};

inline constexpr RuleWith<key::attribute> state_unknown{
    of_wcag(wcag::name_role_value, Impact::critical, "state-unknown", "aria-valid-attr",
            R"(ARIA has no attribute "{}")", "Mend its spelling, or remove it.")};

inline constexpr RuleWith<key::attribute, key::value> state_value_invalid{of_wcag(
    wcag::name_role_value, Impact::critical, "state-value-invalid", "aria-valid-attr-value",
    R"({} cannot be "{}")",
    "Give a value of the right kind. An id has to be that of an element in the same document.")};

inline constexpr RuleWith<key::attribute> state_unfit_for_role{
    of_wcag(wcag::name_role_value, Impact::critical, "state-unfit-for-role", "aria-allowed-attr",
            "{} means nothing on an element with this role",
            "Remove the attribute, or give the element a role that has this state.")};

inline constexpr RuleWith<key::attribute> state_unfit_here{
    of_wcag(wcag::name_role_value, Impact::serious, "state-unfit-here", "aria-conditional-attr",
            "{} contradicts what this element is",
            "Remove it. A native checkbox has its own state, and only the rows of a tree grid have "
            "levels.")};

inline constexpr RuleWith<key::role, key::attribute> state_required_by_role{
    of_wcag(wcag::name_role_value, Impact::critical, "state-required-by-role", "aria-required-attr",
            R"(the role "{}" needs {})",
            "Add the attribute, or use the HTML element that has this role by itself.")};

inline constexpr RuleWith<key::attribute, key::element> name_on_unnameable_element{of_wcag(
    wcag::name_role_value, Impact::serious, "name-on-unnameable-element", "aria-prohibited-attr",
    R"({} is not read out on a "{}" element without a fitting role)",
    "Give the element a role that takes a name, such as doc-pagebreak or img, or write the words "
    "as text.")};

inline constexpr RuleWith<key::role, key::fitting_roles> role_without_its_children{of_wcag(
    wcag::relationships, Impact::critical, "role-without-its-children", "aria-required-children",
    R"(the role "{}" has to hold only these, and at least one: {})",
    "Give the children their roles, and move all else out.")};

inline constexpr RuleWith<key::role, key::fitting_roles> role_without_its_parent{
    of_wcag(wcag::relationships, Impact::critical, "role-without-its-parent",
            "aria-required-parent", R"(the role "{}" has to be inside one of these: {})",
            "Give the parent its role, or remove this one.")};

inline constexpr Rule body_hidden_from_readers{
    of_wcag(wcag::name_role_value, Impact::critical, "body-hidden-from-readers", "aria-hidden-body",
            "aria-hidden hides the whole document from screen readers",
            "Remove aria-hidden from the body.")};

inline constexpr Rule hidden_yet_focusable{
    of_wcag(wcag::name_role_value, Impact::serious, "hidden-yet-focusable", "aria-hidden-focus",
            "the keyboard stops at something in here that screen readers are not told of",
            R"(Remove aria-hidden, or give what is inside tabindex="-1".)")};

inline constexpr RuleWith<key::role> control_inside_control{of_wcag(
    wcag::name_role_value, Impact::serious, "control-inside-control", "nested-interactive",
    R"(a control inside the role "{}" is lost to screen readers)", "Put the two side by side.")};

inline constexpr Rule control_inside_text_role{
    of_practice("WAI-ARIA 1.2 §5.2.9", Impact::serious, "control-inside-text-role", "aria-text",
                R"(role="text" flattens a link or a control inside it)",
                "Remove the role, or move the control out.")};

inline constexpr Rule decoration_with_meaning{of_practice(
    "WAI-ARIA 1.2 §9.3", Impact::minor, "decoration-with-meaning", "presentation-role-conflict",
    "the element is marked as decoration, but takes the focus or has ARIA attributes",
    "Decide which it is: remove those, or describe it.")};

inline constexpr RuleWith<key::term, key::role> type_without_role{of_practice(
    "EPUB Type to ARIA Role Authoring Guide 1.1", Impact::moderate, "type-without-role",
    "epub-type-has-matching-role",
    R"(epub:type="{}" tells screen readers nothing without role="{}")", "Add the role.")};

inline constexpr RuleWith<key::term, key::element> type_where_role_cannot_go{
    of_practice("EPUB Type to ARIA Role Authoring Guide 1.1", Impact::moderate,
                "type-where-role-cannot-go", "epub-type-has-matching-role",
                "epub:type=\"{}\" tells screen readers nothing, and this \"{}\" element cannot "
                "take the role for it",
                "Do not add the role here. Move the type to an element of its own that can have "
                "the role, such as a section or a div.")};

inline constexpr RuleWith<key::role, key::count> landmarks_alike{
    of_practice("WAI-ARIA 1.2 §5.3.4", Impact::moderate, "landmarks-alike", "landmark-unique",
                R"(the role "{}" marks {} regions that cannot be told apart)",
                "Give each an aria-label of its own, or the role for what it is, such as doc-toc "
                "or doc-footnote.")};

inline constexpr Rule banner_repeated{
    of_practice("WAI-ARIA 1.2 §5.4", Impact::moderate, "banner-repeated",
                "landmark-no-duplicate-banner", "the document has more than one banner",
                "Put a header inside the section that it belongs to.")};

inline constexpr Rule contentinfo_repeated{of_practice(
    "WAI-ARIA 1.2 §5.4", Impact::moderate, "contentinfo-repeated",
    "landmark-no-duplicate-contentinfo", "the document has more than one footer of its own",
    "Put a footer inside the section that it belongs to.")};

inline constexpr Rule main_repeated{of_practice(
    "WAI-ARIA 1.2 §5.4", Impact::moderate, "main-repeated", "landmark-no-duplicate-main",
    "the document has more than one main region", "Keep one, and make sections of the others.")};

inline constexpr Rule banner_nested{of_practice(
    "WAI-ARIA 1.2 §5.4", Impact::moderate, "banner-nested", "landmark-banner-is-top-level",
    "the banner is inside another landmark", "Move it out, or remove its role.")};

inline constexpr Rule contentinfo_nested{of_practice(
    "WAI-ARIA 1.2 §5.4", Impact::moderate, "contentinfo-nested",
    "landmark-contentinfo-is-top-level", "the document's footer is inside another landmark",
    "Move it out, or remove its role.")};

inline constexpr Rule main_nested{of_practice(
    "WAI-ARIA 1.2 §5.4", Impact::moderate, "main-nested", "landmark-main-is-top-level",
    "the main region is inside another landmark", "Move it out, or make a section of it.")};

}  // namespace octavo::rule
