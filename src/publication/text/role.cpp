#include "publication/text/role.hpp"

#include <array>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "base/strings.hpp"

namespace octavo::text {
namespace {

/// Those of DTBook and SVG are among them. Any other element is a phrase.
constexpr auto elements_by_role = std::to_array<std::pair<Role, std::string_view>>({
    {Role::block,
     "address annotation article aside author blockquote bridgehead byline caption center "
     "covertitle dateline dd details dialog dir div dl docauthor doctitle dt epigraph fieldset "
     "figcaption figure footer foreignObject form h1 h2 h3 h4 h5 h6 hd header hgroup hr imggroup "
     "legend levelhd li linegroup list main menu nav note p pagenum poem prodnote section sidebar "
     "summary svg table"},
    {Role::list, "ol ul"},
    {Role::body, "body"},
    {Role::preformatted, "pre"},
    {Role::cell, "td th"},
    {Role::line, "br line textPath tr"},
    {Role::word, "lic option"},
    {Role::image, "img"},
    {Role::superscript, "sup"},
    {Role::subscript, "sub"},
    {Role::svg_text, "text"},
    {Role::svg_span, "tspan"},
    {Role::math, "math"},
    {Role::unseen,
     "annotation-xml datalist desc head iframe metadata mphantom noembed noframes "
     "rp rt rtc script style template title"},
});

Role role_named(std::string_view name) {
  static const auto roles = [] {
    std::unordered_map<std::string_view, Role> by_name;
    for (const auto& [role, names] : elements_by_role) {
      for (const std::string_view each : words(names)) by_name.emplace(each, role);
    }
    return by_name;
  }();
  const auto found = roles.find(name);
  return found == roles.end() ? Role::phrase : found->second;
}

}  // namespace

Role role_of(const xml::Name& name) {
  using xml::Ns;
  if (name.is(Ns::dtbook, "title")) return Role::block;  // of a poem, or of a cited work
  if (name.is(Ns::mathml, "annotation")) return Role::unseen;
  if (name.is(Ns::epub, "case")) return Role::unseen;  // the default says the same
  const bool in_capitals = name.local.front() >= 'A' && name.local.front() <= 'Z';
  return in_capitals ? role_named(to_lower(name.local)) : role_named(name.local);
}

Gap gap_around(Role role) {
  switch (role) {
    case Role::block:
    case Role::list:
    case Role::body:
    case Role::preformatted:
    case Role::svg_text:
      return Gap::paragraph;
    case Role::line:
      return Gap::line;
    case Role::cell:
      return Gap::cell;
    case Role::word:
      return Gap::space;
    default:
      return Gap::none;
  }
}

}  // namespace octavo::text
