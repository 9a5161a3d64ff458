#include <algorithm>
#include <cstddef>
#include <limits>
#include <ranges>
#include <string>
#include <utility>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "publication/recovery/tag_soup.hpp"
#include "xml/splice.hpp"

namespace octavo::recovery {
namespace {

constexpr std::size_t no_partner = std::numeric_limits<std::size_t>::max();

// HTML §13.2.4.2.
bool is_formatting(const MarkupToken& token) {
  return is_one_of(to_lower(token.name()), {"a", "b", "big", "code", "em", "font", "i", "nobr", "s",
                                            "small", "strike", "strong", "tt", "u"});
}

bool takes_no_formatting(const MarkupToken& token) {
  return is_one_of(to_lower(token.name()),
                   {"head", "math", "script", "select", "style", "svg", "textarea", "title"});
}

/// For each tag, the index of the other tag of its element, going by their name alone.
std::vector<std::size_t> partners_of(const std::vector<MarkupToken>& tokens) {
  std::vector<std::size_t> partners(tokens.size(), no_partner);
  StringMap<std::vector<std::size_t>> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind == MarkupToken::Kind::start) open[to_lower(tokens[i].name())].push_back(i);
    if (tokens[i].kind != MarkupToken::Kind::end) continue;
    auto* namesakes = lookup(open, to_lower(tokens[i].name()));
    if (namesakes == nullptr || namesakes->empty()) continue;
    partners[i] = namesakes->back();
    partners[partners[i]] = i;
    namesakes->pop_back();
  }
  return partners;
}

/// Marks the start tags of the formatting elements that have to give way to another element.
std::vector<bool> find_tangles(const std::vector<MarkupToken>& tokens,
                               const std::vector<std::size_t>& partners) {
  std::vector<bool> tangled(tokens.size());
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::size_t start = partners[i];
    if (start == no_partner) continue;
    if (start > i) {
      open.push_back(i);
      continue;
    }
    while (!open.empty() && tangled[open.back()]) open.pop_back();
    if (!open.empty() && open.back() > start && is_formatting(tokens[start])) {
      tangled[start] = true;
      continue;
    }
    for (; !open.empty() && open.back() >= start; open.pop_back()) {
      if (open.back() != start && is_formatting(tokens[open.back()])) tangled[open.back()] = true;
    }
  }
  return tangled;
}

void remove_id(std::string& tag) {
  for (const auto& spans : xml::attribute_spans(tag, Span::between(0, tag.size()))) {
    if (spans.name.in(tag) != "id") continue;
    tag.erase(spans.whole.begin, spans.whole.size());
    return;
  }
}

/// Writes tokens, with copies of the tangled elements that are in force around what shows.
class Untangler {
 public:
  /// For `count` tokens. `room` is how many bytes the copies may take.
  Untangler(std::size_t count, std::size_t room) : room_(room) { written_.reserve(2 * count); }

  void begin(MarkupToken start, std::size_t end_index) {
    constexpr std::size_t most_in_force = 8;
    if (in_force_.size() == most_in_force) end(in_force_.front().end_index);
    in_force_.push_back({std::move(start), end_index});
  }

  void end(std::size_t index) {
    const auto format = std::ranges::find(in_force_, index, &Format::end_index);
    if (format == in_force_.end()) return;
    if (!format->is_written) {  // links may lead to it
      open(*format);
      close(*format);
    }
    in_force_.erase(format);
  }

  /// Links do not nest, so the start of one ends another.
  void end_link() {
    const auto link = std::ranges::find_if(in_force_, [](const Format& format) {
      return equals_ignoring_case(format.start.name(), "a");
    });
    if (link != in_force_.end()) end(link->end_index);
  }

  void write(MarkupToken token) { written_.push_back(std::move(token)); }

  void write_formatted(MarkupToken token) {
    std::size_t cost = 0;
    for (const Format& format : in_force_) cost += cost_of(format.start);
    if (cost > room_) return write(std::move(token));
    room_ -= cost;
    for (Format& format : in_force_) open(format);
    write(std::move(token));
    for (const Format& format : in_force_ | std::views::reverse) close(format);
  }

  std::vector<MarkupToken> tokens() && { return std::move(written_); }

  static std::size_t cost_of(const MarkupToken& token) {
    return sizeof token + token.markup.size();
  }

 private:
  struct Format {
    MarkupToken start;
    std::size_t end_index;
    bool is_written = false;
  };

  void open(Format& format) {
    write(format.start);
    if (!std::exchange(format.is_written, true)) remove_id(format.start.markup);
  }

  void close(const Format& format) {
    write(MarkupToken::tag(MarkupToken::Kind::end, format.start.name()));
  }

  std::size_t room_;
  std::vector<Format> in_force_;
  std::vector<MarkupToken> written_;
};

}  // namespace

void untangle_formatting(std::vector<MarkupToken>& tokens, const Notes& notes) {
  const std::vector<std::size_t> partners = partners_of(tokens);
  const std::vector<bool> tangled = find_tangles(tokens, partners);
  if (std::find(tangled.begin(), tangled.end(), true) == tangled.end()) return;
  notes.add(RecoveryKind::markup, "formatting that overlaps other elements is put inside them");

  std::size_t room = 64U << 10U;
  for (const MarkupToken& token : tokens) room += Untangler::cost_of(token) / 2;
  Untangler untangler(tokens.size(), room);
  std::size_t plain_until = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    MarkupToken& token = tokens[i];
    const std::size_t partner = partners[i];
    if (token.opens() && equals_ignoring_case(token.name(), "a")) untangler.end_link();
    if (partner != no_partner && takes_no_formatting(token)) {
      plain_until = std::max(plain_until, partner);
    }
    const bool shows = token.name().empty()
                           ? token.has_content()
                           : token.kind == MarkupToken::Kind::empty && token.name() == "img";
    if (tangled[i]) {
      untangler.begin(std::move(token), partner);
    } else if (partner < i && tangled[partner]) {
      untangler.end(i);
    } else if (shows && i >= plain_until) {
      untangler.write_formatted(std::move(token));
    } else {
      untangler.write(std::move(token));
    }
  }
  tokens = std::move(untangler).tokens();
}

}  // namespace octavo::recovery
