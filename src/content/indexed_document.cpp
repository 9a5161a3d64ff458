#include "content/indexed_document.hpp"

#include <algorithm>
#include <utility>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::content {
namespace {

using xml::Element;
using xml::Ns;

/// How many UTF-16 code units the character has that starts with this byte of UTF-8.
std::uint32_t utf16_units(char byte) {
  if (is_continuation_byte(byte)) return 0;
  return static_cast<unsigned char>(byte) >= 0xF0 ? 2 : 1;
}

std::uint32_t utf16_length(std::string_view text) {
  std::uint32_t length = 0;
  for (const char byte : text) length += utf16_units(byte);
  return length;
}

/// The whole characters within the first `units` code units.
std::string_view utf16_prefix(std::string_view text, std::uint32_t units) {
  std::size_t size = 0;
  for (; size < text.size() && utf16_units(text[size]) <= units; ++size) {
    units -= utf16_units(text[size]);
  }
  return text.substr(0, size);
}

std::uint32_t gap_after(std::size_t children) {
  return static_cast<std::uint32_t>(2 * children + 1);
}

std::string_view run_of_text(const Element& element, std::uint32_t gap) {
  return gap == 1 ? element.text : element.children[gap / 2 - 1].tail;
}

/// Whether `c`, coming at `position` of `text`, only lengthens a run of whitespace.
bool collapses(char c, std::string_view text, std::size_t position) {
  return is_space(c) && position > 0 && text[position - 1] == ' ';
}

/// Counts `units` down through the text inside `element`, to the run in which they end. With
/// `strictly`, that is a run that goes on after them.
std::optional<Spot> count_down(const Element& element, std::uint32_t& units, bool strictly) {
  for (std::size_t child = 0;; ++child) {
    const std::uint32_t length = utf16_length(run_of_text(element, gap_after(child)));
    if (strictly ? units < length : units <= length) return Spot{&element, gap_after(child), units};
    units -= length;
    if (child == element.children.size()) return std::nullopt;
    if (auto found = count_down(element.children[child], units, strictly)) return found;
  }
}

}  // namespace

std::optional<Spot> Spot::step(std::uint32_t index) const {
  const std::size_t virtual_last = 2 * element->children.size() + 2;
  if (gap || index > virtual_last) return std::nullopt;
  if (index % 2 == 1 || index == 0 || index == virtual_last) return Spot{element, index};
  return Spot{&element->children[index / 2 - 1]};
}

std::optional<Spot> Spot::at_offset(std::uint32_t units) const {
  if (gap && !in_text()) return units == 0 ? std::optional(*this) : std::nullopt;
  if (gap || element->is(Ns::xhtml, "img")) {
    const std::string_view text =
        gap ? run_of_text(*element, *gap) : element->attribute("alt").value_or("");
    return units <= utf16_length(text) ? std::optional(Spot{element, gap, units}) : std::nullopt;
  }
  for (const bool strictly : {true, false}) {
    std::uint32_t left = units;
    if (auto found = count_down(*element, left, strictly)) return found;
  }
  return std::nullopt;
}

std::string_view id_of(const Element& element) {
  const std::string_view id = element.value("id");
  return id.empty() ? element.value(Ns::xml, "id") : id;
}

void append_collapsed(std::string& text, std::string_view run) {
  for (const char c : run) {
    if (!collapses(c, text, text.size())) text += is_space(c) ? ' ' : c;
  }
}

IndexedDocument::IndexedDocument(xml::Document document) : document_(std::move(document)) {
  index(root(), nullptr);
}

// The parser has bounded the depth.
void IndexedDocument::index(const Element& element, const Element* parent) {
  const std::string_view id = id_of(element);
  if (!id.empty() && ids_.emplace(id, &element).second) ordered_ids_.push_back(id);
  if (element.is(Ns::xhtml, "a") && element.has("name")) {
    anchor_names_.emplace(element.value("name"), &element);
  }
  const std::size_t begin = text_.size();
  append_collapsed(text_, element.text);
  for (const Element& child : element.children) {
    index(child, &element);
    append_collapsed(text_, child.tail);
  }
  nodes_.emplace(&element, Node{parent, Span::between(begin, text_.size())});
}

const Element& IndexedDocument::body() const {
  const Element* found = root().child(root().name.ns, "body");
  return found != nullptr ? *found : root();
}

const Element* IndexedDocument::by_id(std::string_view id) const {
  const auto* found = lookup(ids_, id);
  if (found == nullptr) found = lookup(anchor_names_, id);
  return found != nullptr ? *found : nullptr;
}

std::vector<std::uint32_t> IndexedDocument::steps_to(const Spot& spot) const {
  std::vector<std::uint32_t> steps;
  if (spot.gap) steps.push_back(*spot.gap);
  for (const Element* element = spot.element; element != &root();) {
    const Element* parent = nodes_.at(element).parent;
    steps.push_back(gap_after(static_cast<std::size_t>(element - parent->children.data())) + 1);
    element = parent;
  }
  std::ranges::reverse(steps);
  return steps;
}

std::optional<Spot> IndexedDocument::spot_of(const Place& place) const {
  std::optional<Spot> spot = Spot{&root()};
  for (const std::uint32_t index : place.steps) {
    spot = spot->step(index);
    if (!spot) return std::nullopt;
  }
  return place.offset || spot->in_text() ? spot->at_offset(place.offset.value_or(0)) : spot;
}

Span IndexedDocument::text_span(const Element& element) const { return nodes_.at(&element).text; }

std::size_t IndexedDocument::start_of_run(const Element& element, std::uint32_t gap) const {
  return gap == 1 ? text_span(element).begin : text_span(element.children[gap / 2 - 1]).end;
}

std::size_t IndexedDocument::position_of(const Spot& spot) const {
  const Element& element = *spot.element;
  if (!spot.in_text()) {
    return spot.gap.value_or(0) == 0 ? text_span(element).begin : text_span(element).end;
  }
  std::size_t position = start_of_run(element, *spot.gap);
  for (const char c : utf16_prefix(run_of_text(element, *spot.gap), spot.offset.value_or(0))) {
    if (!collapses(c, text_, position)) ++position;
  }
  return position;
}

Spot IndexedDocument::spot_at(std::size_t position, Side side) const {
  const auto is_passed = [&](std::size_t edge) {
    return side == Side::after ? edge <= position : edge < position;
  };
  const Element* element = &root();
  std::uint32_t gap = 0;
  while (true) {
    const std::vector<Element>& children = element->children;
    const auto next = std::ranges::partition_point(
        children, [&](const Element& child) { return is_passed(text_span(child).end); });
    gap = gap_after(static_cast<std::size_t>(next - children.begin()));
    if (next == children.end() || !is_passed(text_span(*next).begin)) break;
    element = &*next;
  }
  std::size_t reached = start_of_run(*element, gap);
  std::uint32_t offset = 0;
  for (const char c : run_of_text(*element, gap)) {
    if (!collapses(c, text_, reached)) {
      if (reached == position) break;
      ++reached;
    }
    offset += utf16_units(c);
  }
  return {element, gap, offset};
}

}  // namespace octavo::content
