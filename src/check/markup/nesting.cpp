#include "check/markup/nesting.hpp"

#include <bit>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "check/grammar/names.hpp"

namespace octavo::checker::markup {
namespace {

using xml::Ns;

constexpr std::string_view watched_ancestors[] = {
    "a",     "button", "address",   "header",      "footer",   "caption",
    "dfn",   "form",   "label",     "meter",       "progress", "audio",
    "video", "map",    "svg:title", "a with href", "ssml:ph"};

constexpr std::uint32_t ancestor_bits(std::initializer_list<std::string_view> names) {
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < std::size(watched_ancestors); ++i) {
    if (is_one_of(watched_ancestors[i], names)) bits |= 1U << i;
  }
  return bits;
}

constexpr std::uint32_t in_control = ancestor_bits({"a", "button"});
constexpr std::uint32_t in_margin = ancestor_bits({"address", "header", "footer"});
constexpr std::uint32_t in_media = ancestor_bits({"audio", "video"});
constexpr std::uint32_t in_anchor = ancestor_bits({"a"});
constexpr std::uint32_t in_link = ancestor_bits({"a with href"});
constexpr std::uint32_t in_map = ancestor_bits({"map"});
constexpr std::uint32_t in_svg_title = ancestor_bits({"svg:title"});
constexpr std::uint32_t in_pronounced = ancestor_bits({"ssml:ph"});

}  // namespace

struct Nester {
  std::string_view name;
  std::uint32_t never_in = 0;
  std::string_view interactive_with;  ///< The attribute that makes it interactive content.
  std::uint32_t itself = ancestor_bits({name});
};

namespace {

constexpr Nester nesters[] = {
    {"a", in_control},
    {"button", in_control},
    {"details", in_control},
    {"embed", in_control},
    {"iframe", in_control},
    {"input", in_control},
    {"menu", in_control},
    {"select", in_control},
    {"textarea", in_control},
    {"label", in_control | ancestor_bits({"label"})},
    {"audio", in_media, "controls"},
    {"video", in_media, "controls"},
    {"img", 0, "usemap"},
    {"object", 0, "usemap"},
    {"header", in_margin},
    {"footer", in_margin},
    {"address", ancestor_bits({"address"})},
    {"table", ancestor_bits({"caption"})},
    {"dfn", ancestor_bits({"dfn"})},
    {"form", ancestor_bits({"form"})},
    {"meter", ancestor_bits({"meter"})},
    {"progress", ancestor_bits({"progress"})},
    // EPUB 3.3 §6.2.3: a title holds nothing but HTML.
    {"svg:svg", in_svg_title},
    {"mathml:math", in_svg_title},
    {"svg:title"},
    {"caption"},
    {"map"},
    {"area"},
};

const Nester* nester_of(const xml::Name& name) {
  static const auto table = [] {
    grammar::NameTable<const Nester*> by_name(4 * std::size(nesters));
    for (const Nester& nester : nesters)
      by_name[grammar::TableName::parse(nester.name, Ns::xhtml)] = &nester;
    return by_name;
  }();
  return table.find({name.ns, name.local});
}

std::uint32_t excluded_ancestors(const Nester& nester, const xml::Tag& tag) {
  if (nester.name == "input" && equals_ignoring_case(tag.value("type"), "hidden")) return 0;
  const bool is_interactive = !nester.interactive_with.empty() && tag.has(nester.interactive_with);
  return nester.never_in | (is_interactive ? in_control : 0);
}

}  // namespace

void NestingRules::start(const xml::Tag& tag) {
  const std::uint32_t ancestors = ancestors_.back();
  std::uint32_t itself = 0;
  std::uint32_t excluded = 0;
  if (version_ != EpubVersion::epub3) {
    if (tag.is(Ns::xhtml, "a")) itself = excluded = in_anchor;
  } else {
    if (const Nester* nester = nesters_.get(tag.name, nester_of)) {
      itself = nester->itself | (nester->itself == in_anchor && tag.has("href") ? in_link : 0);
      excluded = excluded_ancestors(*nester, tag);
      // EPUBCheck lets svg pass as a child of the title.
      if ((ancestors & in_svg_title) != 0 && nester->name == "svg:svg" &&
          (ancestors_[ancestors_.size() - 2] & in_svg_title) == 0)
        excluded = 0;
      check_required_ancestors(tag, ancestors);
    }
    if (tag.attribute(Ns::ssml, "ph")) {
      if ((ancestors & in_pronounced) != 0)
        findings_.add(rule::pronunciation_nested, tag.span, tag.name.qualified);
      itself |= in_pronounced;
    }
  }
  if (const std::uint32_t offending = ancestors & excluded; offending != 0) {
    findings_.add(rule::element_inside_excluded_ancestor, tag.span, tag.name.qualified,
                  watched_ancestors[std::countr_zero(offending)]);
  }
  ancestors_.push_back(ancestors | itself);
}

void NestingRules::check_required_ancestors(const xml::Tag& tag, std::uint32_t ancestors) {
  if ((ancestors & in_map) == 0 && tag.name.local == "area") {
    findings_.add(rule::element_outside_required_ancestor, tag.span, "area", NeededAncestor::map);
  }
  if ((ancestors & in_link) == 0 && tag.name.local == "img" && tag.has("ismap")) {
    findings_.add(rule::element_outside_required_ancestor, tag.span, "img", NeededAncestor::link);
  }
}

}  // namespace octavo::checker::markup
