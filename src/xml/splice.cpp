#include "xml/splice.hpp"

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "base/fail.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "xml/escape.hpp"

namespace octavo::xml {
namespace {

constexpr std::string_view tag_spaces = " \t\r\n";

/// Just past the last attribute, or the name.
std::size_t end_of_attributes(std::string_view text, Span tag) {
  const std::size_t close = text[tag.end - 2] == '/' ? tag.end - 2 : tag.end - 1;
  return text.find_last_not_of(tag_spaces, close - 1) + 1;
}

std::string led_by(std::string_view lead, std::string_view markup) {
  return std::string(lead) + (lead.empty() ? std::string(markup) : replace_all(markup, "\n", lead));
}

}  // namespace

std::vector<AttributeSpans> attribute_spans(std::string_view text, Span tag) {
  text = text.substr(0, tag.end);
  std::vector<AttributeSpans> found;
  for (std::size_t at = text.find_first_of(tag_spaces, tag.begin); at < text.size();) {
    const std::size_t name = text.find_first_not_of(tag_spaces, at);
    const std::size_t open = text.find_first_of("\"'", name);
    if (open == std::string_view::npos) break;
    const std::size_t close = text.find(text[open], open + 1);
    if (close == std::string_view::npos) break;
    found.push_back({Span::between(at, close + 1),
                     Span::between(name, text.find_first_of("= \t\r\n", name)),
                     Span::between(open + 1, close)});
    at = close + 1;
  }
  return found;
}

Splices::Splices(std::string_view text) : text_(text) {
  const std::size_t first = text.find('\n');
  line_end_ =
      first != std::string_view::npos && text.substr(0, first).ends_with('\r') ? "\r\n" : "\n";
}

void Splices::replace(Span span, std::string replacement) {
  if (span.begin > span.end || span.end > text_.size()) {
    throw std::logic_error("a splice lies outside its text");
  }
  edits_.push_back({span, std::move(replacement)});
}

void Splices::insert(std::size_t offset, std::string addition) {
  replace(Span::between(offset, offset), std::move(addition));
}

void Splices::set_attribute(const Tag& tag, std::string_view name, std::string_view value) {
  require_bytes(tag);
  if (const AttributeSpans* spans = spans_of(tag, name)) {
    replace(spans->value, escape(value));
    return;
  }
  const auto [added, is_new] =
      added_attributes_.try_emplace({tag.span.begin, std::string(name)}, edits_.size());
  if (is_new) insert(end_of_attributes(text_, tag.span), "");
  edits_[added->second].replacement = fmt::format(R"( {}="{}")", name, escape(value));
}

void Splices::remove_attribute(const Tag& tag, std::string_view name) {
  require_bytes(tag);
  if (const AttributeSpans* spans = spans_of(tag, name)) erase(spans->whole);
}

void Splices::rename_attribute(const Tag& tag, std::string_view name, std::string_view new_name) {
  require_bytes(tag);
  if (const AttributeSpans* spans = spans_of(tag, name)) {
    replace(spans->name, std::string(new_name));
  }
}

void Splices::rename(const Element& element, std::string_view new_name) {
  require_bytes(element);
  const auto replace_name = [&](std::size_t at) {
    replace(Span::between(at, at + element.name.qualified.size()), std::string(new_name));
  };
  replace_name(element.span.begin + 1);
  if (element.self_closing()) {
    new_names_[element.span.begin] = new_name;
    if (fillings_.contains(element.span.begin)) fill(element, "");
  } else {
    replace_name(element.end_tag.begin + 2);
  }
}

void Splices::set_text(const Element& element, std::string_view text) {
  require_bytes(element);
  if (element.self_closing()) {
    fill(element, escape_text(text));
  } else {
    replace(element.inner(), escape_text(text));
  }
}

void Splices::append_child(const Element& parent, std::string_view markup) {
  require_bytes(parent);
  if (parent.self_closing()) {
    fill(parent, markup);
    return;
  }
  const Span closing_lead = lead_before(parent.end_tag.begin);
  std::string lead(closing_lead.in(text_));
  if (!lead.empty()) lead += "  ";
  if (!parent.children.empty()) {
    const Span last_lead = lead_before(parent.children.back().span.begin);
    if (last_lead.size() > 0) lead = last_lead.in(text_);
  }
  insert(closing_lead.begin, led_by(lead, markup));
}

void Splices::prepend_child(const Element& parent, std::string_view markup) {
  require_bytes(parent);
  if (!parent.children.empty() && is_blank(parent.text)) {
    insert_before(parent.children.front(), markup);
  } else if (parent.children.empty() && is_blank(parent.text)) {
    append_child(parent, markup);
  } else {
    insert(parent.span.end, std::string(markup));
  }
}

void Splices::insert_before(const Element& sibling, std::string_view markup) {
  const Span lead = lead_before(sibling.span.begin);
  insert(lead.begin, led_by(lead.in(text_), markup));
}

void Splices::insert_after(const Element& sibling, std::string_view markup) {
  insert(sibling.end_tag.end, led_by(lead_before(sibling.span.begin).in(text_), markup));
}

void Splices::remove(const Element& element) {
  require_bytes(element);
  Span span = element.outer();
  const std::size_t next = text_.find_first_not_of(" \t", span.end);
  if (next < text_.size() && is_space(text_[next])) span.begin = lead_before(span.begin).begin;
  erase(span);
}

std::string Splices::apply() const {
  std::vector<const Edit*> order;
  order.reserve(edits_.size());
  for (const Edit& edit : edits_) order.push_back(&edit);
  // At one offset: the insertions as they came, then the longest and latest replacement.
  const auto rank = [&](const Edit* edit) {
    const auto position = edit - edits_.data();
    const bool replaces = edit->span.size() > 0;
    return std::tuple(edit->span.begin, replaces, ~edit->span.end, replaces ? -position : position);
  };
  std::ranges::sort(order, {}, rank);

  std::string edited;
  edited.reserve(text_.size());
  std::size_t done = 0;
  for (const Edit* edit : order) {
    if (edit->span.begin < done) {
      if (edit->span.end > done) throw std::logic_error("two splices overlap");
      continue;
    }
    edited.append(text_.substr(done, edit->span.begin - done)).append(edit->replacement);
    done = edit->span.end;
  }
  return edited.append(text_.substr(done));
}

void Splices::require_bytes(const Tag& tag) const {
  if (!tag.span.placed() || !tag.span.in(text_).starts_with('<')) {
    fail(ErrorCode::damaged, "the element {} comes from an entity, and cannot be edited",
         tag.name.qualified);
  }
}

const AttributeSpans* Splices::spans_of(const Tag& tag, std::string_view name) {
  if (std::exchange(last_tag_, tag.span) != tag.span) {
    last_attributes_.clear();
    for (const AttributeSpans& spans : attribute_spans(text_, tag.span)) {
      last_attributes_.emplace(spans.name.in(text_), spans);
    }
  }
  return lookup(last_attributes_, name);
}

Span Splices::lead_before(std::size_t offset) const {
  std::size_t begin = offset;
  while (begin > 0 && (text_[begin - 1] == ' ' || text_[begin - 1] == '\t')) --begin;
  if (begin == 0 || text_[begin - 1] != '\n') return Span::between(offset, offset);
  return Span::between(begin - (text_.substr(0, begin).ends_with("\r\n") ? 2 : 1), offset);
}

void Splices::fill(const Element& element, std::string_view markup) {
  const auto [filling, is_new] = fillings_.try_emplace(element.span.begin, edits_.size());
  if (is_new) replace(Span::between(element.span.end - 2, element.span.end), "></>");
  std::string& tail = edits_[filling->second].replacement;
  const std::string* new_name = lookup(new_names_, element.span.begin);
  tail.erase(tail.rfind("</"));
  tail += fmt::format("{}</{}>", markup, new_name ? *new_name : element.name.qualified);
}

}  // namespace octavo::xml
