#include "publication/rendering.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "base/scanning.hpp"
#include "publication/media_types.hpp"
#include "publication/vocabularies.hpp"

namespace octavo::opf {
namespace {

template <typename Value, std::size_t size>
using Keywords = std::array<std::pair<std::string_view, Value>, size>;

constexpr Keywords<Layout, 3> layout_keywords{{{"reflowable", Layout::reflowable},
                                               {"pre-paginated", Layout::pre_paginated},
                                               {"roll", Layout::roll}}};
constexpr Keywords<Orientation, 3> orientation_keywords{{{"auto", Orientation::automatic},
                                                         {"landscape", Orientation::landscape},
                                                         {"portrait", Orientation::portrait}}};
// The deprecated "portrait" is read as "both", as EPUB 3.2 asks.
constexpr Keywords<Spread, 5> spread_keywords{{{"auto", Spread::automatic},
                                               {"none", Spread::none},
                                               {"landscape", Spread::landscape},
                                               {"both", Spread::both},
                                               {"portrait", Spread::both}}};
constexpr Keywords<Flow, 4> flow_keywords{{{"auto", Flow::automatic},
                                           {"paginated", Flow::paginated},
                                           {"scrolled-continuous", Flow::scrolled_continuous},
                                           {"scrolled-doc", Flow::scrolled_doc}}};
constexpr Keywords<PageSide, 3> side_keywords{
    {{"left", PageSide::left}, {"right", PageSide::right}, {"center", PageSide::center}}};

template <typename Value, std::size_t size>
Value keyword_or(std::string_view word, const Keywords<Value, size>& keywords, Value otherwise) {
  for (const auto& [keyword, meaning] : keywords) {
    if (word == keyword) return meaning;
  }
  return otherwise;
}

}  // namespace

Rendering::Rendering(const Package& package, PrefixMap::Slips slips)
    : package_(&package), prefixes_(package.document.root(), slips) {}

std::string_view Rendering::stated(std::string_view setting) const {
  for (const Meta& meta : package_->metadata.entries) {
    if (meta.kind == Meta::Kind::property && !meta.element->has("refines") &&
        prefixes_.term_of(vocabulary::rendition, meta.name) == setting) {
      return meta.value;
    }
  }
  return {};
}

std::string_view Rendering::stated(std::string_view setting, const Itemref& itemref) const {
  for (const std::string_view word : words(itemref.properties)) {
    // The sides of a spread are in the default vocabulary too.
    std::string_view term = word.starts_with("page-spread-")
                                ? word
                                : prefixes_.term_of(vocabulary::rendition, word).value_or("");
    if (drop_prefix(term, setting) && drop_prefix(term, "-")) return term;
  }
  return {};
}

bool Rendering::has(const Itemref& itemref, std::string_view term) const {
  return std::ranges::any_of(words(itemref.properties), [&](std::string_view word) {
    return prefixes_.term_of(vocabulary::rendition, word) == term;
  });
}

Presentation Rendering::of_book() const {
  return {keyword_or(stated("layout"), layout_keywords, Layout::reflowable),
          keyword_or(stated("orientation"), orientation_keywords, Orientation::automatic),
          keyword_or(stated("spread"), spread_keywords, Spread::automatic),
          keyword_or(stated("flow"), flow_keywords, Flow::automatic)};
}

Layout Rendering::layout_of(const Itemref& itemref, Layout book) const {
  // EPUB 3.4: a book is a roll throughout, or not at all.
  const Layout own = keyword_or(stated("layout", itemref), layout_keywords, book);
  return book == Layout::roll || own == Layout::roll ? book : own;
}

void Rendering::apply_overrides(const Itemref& itemref, SpineItem& item) const {
  Presentation& own = item.presentation;
  own.layout = layout_of(itemref, own.layout);
  own.orientation =
      keyword_or(stated("orientation", itemref), orientation_keywords, own.orientation);
  own.spread = keyword_or(stated("spread", itemref), spread_keywords, own.spread);
  own.flow = keyword_or(stated("flow", itemref), flow_keywords, own.flow);
  item.page_side = keyword_or(stated("page-spread", itemref), side_keywords, item.page_side);
  item.centered = has(itemref, "align-x-center");
}

bool is_fixed(const SpineItem& item, std::string_view media_type) {
  return item.presentation.layout != Layout::reflowable || media_type::is_image(media_type);
}

}  // namespace octavo::opf
