#include "audit/model/roles.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/markup/aria.hpp"

namespace octavo::auditor {
namespace {

constexpr unsigned control = Role::widget | Role::named_by_content;
constexpr unsigned leaf_control = control | Role::flattens;

// Each row's name is a list of the roles that are alike.
constexpr Role role_rows[] = {
    {"alert article blockquote definition document feed figure log marquee note status tabpanel "
     "term time timer text graphics-document graphics-object doc-abstract doc-colophon doc-credit "
     "doc-dedication doc-epigraph doc-example doc-footnote doc-notice doc-pagefooter "
     "doc-pageheader doc-pullquote doc-qna doc-tip",
     0, "posinset setsize"},
    {"banner complementary contentinfo form main navigation region search doc-acknowledgments "
     "doc-afterword doc-appendix doc-bibliography doc-chapter doc-conclusion doc-credits "
     "doc-endnotes doc-epilogue doc-errata doc-foreword doc-glossary doc-index doc-introduction "
     "doc-pagelist doc-part doc-preface doc-prologue doc-toc",
     Role::landmark},
    {"caption code deletion emphasis generic insertion none paragraph presentation strong "
     "subscript superscript",
     Role::unnameable},
    {"application", 0, "activedescendant expanded"},
    {"alertdialog dialog", 0, "modal"},
    {"group", 0, "activedescendant"},
    {"toolbar", 0, "activedescendant orientation"},
    {"img graphics-symbol math", Role::flattens},
    {"doc-cover", Role::flattens, "", "", "", "", "img"},
    {"heading", Role::named_by_content, "level", "level"},
    {"doc-subtitle tooltip", Role::named_by_content, "level"},
    {"separator", Role::flattens, "orientation valuemax valuemin valuenow valuetext"},
    {"doc-pagebreak", Role::flattens | Role::named_by_content, "orientation"},

    {"list", 0, "", "", "", "listitem doc-biblioentry doc-endnote"},
    {"directory", Role::deprecated},
    {"listitem", 0, "level posinset setsize", "", "list directory"},
    {"doc-biblioentry doc-endnote", Role::deprecated, "level posinset setsize", "", "", "",
     "listitem"},

    {"table", 0, "colcount rowcount", "", "", "row rowgroup caption"},
    {"grid treegrid", 0,
     "activedescendant colcount multiselectable orientation readonly required rowcount", "", "",
     "row rowgroup caption"},
    {"rowgroup", 0, "", "", "table grid treegrid", "row"},
    {"row", Role::named_by_content,
     "activedescendant colindex expanded level posinset rowindex selected setsize", "",
     "table grid treegrid rowgroup", "cell gridcell columnheader rowheader"},
    {"cell", Role::named_by_content, "colindex colspan rowindex rowspan", "", "row"},
    {"gridcell columnheader rowheader", Role::named_by_content,
     "colindex colspan expanded readonly required rowindex rowspan selected sort", "", "row"},

    {"link", control, "expanded"},
    {"doc-backlink doc-biblioref doc-glossref doc-noteref", control, "expanded", "", "", "",
     "link"},
    {"button", leaf_control, "expanded pressed"},
    {"checkbox switch", leaf_control, "checked expanded readonly required", "checked"},
    {"radio", leaf_control, "checked posinset required setsize", "checked"},
    {"radiogroup", 0, "activedescendant orientation readonly required"},
    {"combobox", Role::widget, "activedescendant autocomplete expanded readonly required",
     "expanded"},
    {"listbox", Role::widget,
     "activedescendant expanded multiselectable orientation readonly required", "", "",
     "option group"},
    {"option", leaf_control, "checked posinset selected setsize", "", "listbox group"},
    {"menu menubar", 0, "activedescendant orientation", "", "",
     "menuitem menuitemcheckbox menuitemradio menu separator group"},
    {"menuitem", control, "expanded posinset setsize", "", "menu menubar group"},
    {"menuitemcheckbox menuitemradio", leaf_control, "checked expanded posinset setsize", "checked",
     "menu menubar group"},
    {"tablist", 0, "activedescendant multiselectable orientation", "", "", "tab"},
    {"tab", leaf_control, "expanded posinset selected setsize", "", "tablist"},
    {"tree", 0, "activedescendant multiselectable orientation required", "", "", "treeitem group"},
    {"treeitem", control, "checked expanded level posinset selected setsize", "",
     "tree treeitem group"},
    {"searchbox textbox", Role::widget,
     "activedescendant autocomplete multiline placeholder readonly required"},
    {"progressbar", Role::flattens, "valuemax valuemin valuenow valuetext"},
    {"meter", Role::flattens, "valuemax valuemin valuenow valuetext", "valuenow"},
    {"scrollbar slider", Role::widget | Role::flattens,
     "orientation readonly valuemax valuemin valuenow valuetext", "valuenow"},
    {"spinbutton", Role::widget,
     "activedescendant readonly required valuemax valuemin valuenow valuetext"},
};

struct RolesOf {
  std::string_view keys;
  std::string_view role;
};

constexpr RolesOf element_rows[] = {{"article", "article"},
                                    {"aside", "complementary"},
                                    {"button summary", "button"},
                                    {"caption", "caption"},
                                    {"dd", "definition"},
                                    {"dfn dt", "term"},
                                    {"details fieldset optgroup", "group"},
                                    {"dialog", "dialog"},
                                    {"figure", "figure"},
                                    {"footer", "contentinfo"},
                                    {"form", "form"},
                                    {"h1 h2 h3 h4 h5 h6", "heading"},
                                    {"header", "banner"},
                                    {"hr", "separator"},
                                    {"img", "img"},
                                    {"li", "listitem"},
                                    {"main", "main"},
                                    {"menu ol ul", "list"},
                                    {"meter", "meter"},
                                    {"nav", "navigation"},
                                    {"option", "option"},
                                    {"output", "status"},
                                    {"progress", "progressbar"},
                                    {"search", "search"},
                                    {"section", "region"},
                                    {"select", "combobox"},
                                    {"table", "table"},
                                    {"tbody tfoot thead", "rowgroup"},
                                    {"td", "cell"},
                                    {"textarea", "textbox"},
                                    {"th", "columnheader"},
                                    {"tr", "row"}};

constexpr RolesOf input_rows[] = {{"button image reset submit", "button"},
                                  {"checkbox", "checkbox"},
                                  {"number", "spinbutton"},
                                  {"radio", "radio"},
                                  {"range", "slider"},
                                  {"search", "searchbox"}};

// EPUB Type to ARIA Role Authoring Guide 1.1. Other terms are their role without "doc-".
constexpr RolesOf type_rows[] = {{"figure", "figure"},
                                 {"glossdef", "definition"},
                                 {"glossterm", "term"},
                                 {"help", "doc-tip"},
                                 {"list", "list"},
                                 {"list-item", "listitem"},
                                 {"page-list", "doc-pagelist"},
                                 {"referrer", "doc-backlink"},
                                 {"table", "table"},
                                 {"table-cell", "cell"},
                                 {"table-row", "row"}};
constexpr std::string_view types_without_role = "cover example pagefooter pageheader pagelist";

using RoleIndex = std::unordered_map<std::string_view, const Role*>;

RoleIndex index_of(std::span<const RolesOf> rows) {
  RoleIndex index;
  for (const auto& [keys, role] : rows) {
    for (const std::string_view key : words(keys)) index[key] = find_role(role);
  }
  return index;
}

const Role& role_in(const RoleIndex& index, std::string_view key, const Role& otherwise) {
  const auto* found = lookup(index, key);
  return found != nullptr ? **found : otherwise;
}

using StateType = State::Type;
constexpr std::string_view true_false = "true false";
constexpr std::string_view true_false_undefined = "true false undefined";

constexpr State state_rows[] = {
    {"atomic busy disabled", StateType::token, true, true_false},
    {"grabbed hidden", StateType::token, true, true_false_undefined},
    {"braillelabel brailleroledescription current description errormessage keyshortcuts label "
     "roledescription describedby labelledby",
     StateType::text, true},
    {"controls details flowto owns", StateType::ids, true},
    {"dropeffect", StateType::tokens, true, "copy execute link move none popup"},
    {"haspopup", StateType::token, true, "true false menu listbox tree grid dialog"},
    {"invalid", StateType::token, true, "true false grammar spelling"},
    {"live", StateType::token, true, "assertive off polite"},
    {"relevant", StateType::tokens, true, "additions all removals text"},
    {"activedescendant", StateType::ids},
    {"autocomplete", StateType::token, false, "inline list both none"},
    {"checked pressed", StateType::token, false, "true false mixed undefined"},
    {"colcount colindex colspan level posinset rowcount rowindex rowspan setsize",
     StateType::integer},
    {"expanded selected", StateType::token, false, true_false_undefined},
    {"modal multiline multiselectable readonly required", StateType::token, false, true_false},
    {"orientation", StateType::token, false, "horizontal vertical undefined"},
    {"placeholder valuetext", StateType::text},
    {"sort", StateType::token, false, "ascending descending none other"},
    {"valuemax valuemin valuenow", StateType::number},
};

/// A row for each of the names that a row lists.
template <typename Row>
std::unordered_map<std::string_view, Row> spread(std::span<const Row> rows) {
  std::unordered_map<std::string_view, Row> index;
  for (const Row& row : rows) {
    for (const std::string_view name : words(row.name)) (index[name] = row).name = name;
  }
  return index;
}

/// An image that is decoration can be nothing else, and one that is described is no decoration.
bool suits_image(const xml::Tag& image, const Role& role) {
  if (role.name == "separator") return true;
  const bool is_described = !image.value("alt").empty() || !image.value("aria-label").empty() ||
                            image.has("aria-labelledby") || !image.value("title").empty();
  if (role.is_presentation()) return image.value("alt").empty();
  if (role.name == "img" && !image.has("alt")) return true;
  return is_described && checker::markup::may_have_role(image, role.name);
}

}  // namespace

const Role* find_role(std::string_view name) {
  static const auto roles = spread<Role>(role_rows);
  return lookup(roles, name);
}

const Role& generic_role() {
  static const Role& generic = *find_role("generic");
  return generic;
}

const Role* stated_role(const xml::Tag& tag) {
  for (const std::string_view word : words(tag.value("role"))) {
    if (const Role* role = find_role(to_lower(word))) return role;
  }
  return nullptr;
}

std::string input_type(const xml::Tag& tag) { return to_lower(tag.value("type")); }

const Role& native_role(const xml::Tag& tag) {
  static const RoleIndex elements = index_of(element_rows);
  static const RoleIndex inputs = index_of(input_rows);
  const std::string_view name = tag.name.local;
  if (is_one_of(name, {"a", "area"}) && tag.has("href")) return *find_role("link");
  if (tag.is(xml::Ns::svg, "svg")) return *find_role("graphics-document");
  if (tag.is(xml::Ns::mathml, "math")) return *find_role("math");
  if (tag.name.ns != xml::Ns::xhtml) return generic_role();
  if (name == "input") {
    return role_in(inputs, input_type(tag), *find_role(tag.has("list") ? "combobox" : "textbox"));
  }
  if (name == "select" && (tag.has("multiple") || tag.has("size"))) return *find_role("listbox");
  if (name == "th" && tag.value("scope").starts_with("row")) return *find_role("rowheader");
  return role_in(elements, name, generic_role());
}

const Role* role_for_type(std::string_view term) {
  static const RoleIndex types = index_of(type_rows);
  if (const auto* listed = lookup(types, term)) return *listed;
  const Role* role = find_role(std::string("doc-").append(term));
  if (role == nullptr || role->has(Role::deprecated) || has_word(types_without_role, term)) {
    return nullptr;
  }
  return role;
}

bool suits(const xml::Tag& tag, const Role& role) {
  if (tag.name.ns != xml::Ns::xhtml) return true;
  if (tag.name.local == "img") return suits_image(tag, role);
  const Role& native = native_role(tag);
  if (!role.refines.empty() && role.refines != native.name) return false;
  return &role == &native || checker::markup::may_have_role(tag, role.name);
}

bool may_be_given(const xml::Tag& tag, const Role& role) {
  return suits(tag, role) && checker::markup::may_have_role(tag, role.name);
}

const State* find_state(std::string_view attribute) {
  static const auto states = spread<State>(state_rows);
  constexpr std::string_view prefix = "aria-";
  return attribute.starts_with(prefix) ? lookup(states, attribute.substr(prefix.size())) : nullptr;
}

}  // namespace octavo::auditor
