#include "xml/dispatcher.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "xml/entities.hpp"
#include "xml/parser.hpp"

namespace octavo::xml {
namespace {

Audience audience_of_all(std::size_t count) {
  if (count >= std::numeric_limits<Audience>::digits) throw std::logic_error("too many handlers");
  return (Audience{1} << count) - 1;
}

std::span<const DefaultAttribute> defaults_for(std::span<Handler* const> handlers,
                                               std::string_view system_id) {
  for (const Handler* handler : handlers) {
    if (const auto* authority = dynamic_cast<const DtdAuthority*>(handler))
      return authority->defaults_from(system_id);
  }
  return default_attributes_of(system_id);
}

bool declares_namespace(std::string_view name) {
  return name.starts_with("xmlns") && (name.size() == 5 || name[5] == ':');
}

[[noreturn]] void reject_prefix(std::string_view name, Span span) {
  throw SyntaxError{fmt::format(R"("{}" does not start with one declared namespace prefix)", name),
                    span};
}

// Namespaces in XML §6.3. The reader has already compared the names as they are written.
void reject_repeated_attributes(const Tag& tag) {
  std::vector<std::pair<std::string_view, std::string_view>> names;
  names.reserve(tag.attributes.size());
  for (const Attribute& each : tag.attributes) names.emplace_back(each.name.local, each.name.uri);
  std::sort(names.begin(), names.end());
  const auto twice = std::adjacent_find(names.begin(), names.end());
  if (twice != names.end()) {
    throw SyntaxError{fmt::format(R"(the attribute "{}" is given twice)", twice->first), tag.span};
  }
}

}  // namespace

Dispatcher::Dispatcher(std::span<Handler* const> handlers, const Limits& limits)
    : handlers_(handlers),
      limits_(limits),
      everyone_(audience_of_all(handlers.size())),
      elements_left_(2 * most_held_parts(limits)) {}

bool Dispatcher::assume_dtd(std::string_view public_id, std::string_view system_id) {
  if (defaults_.empty()) defaults_ = defaults_for(handlers_, system_id);
  return brings_html_entities(public_id, system_id) &&
         std::ranges::all_of(handlers_, &Handler::accepts_html_entities);
}

void Dispatcher::start(std::string_view name, std::span<const WrittenAttribute> attributes,
                       Span span) {
  if (innermost_ == &open_.back()) make_room_to_nest();
  if (elements_left_-- == 0) {
    refuse("the number of elements in a document", "document-size", limits_.document_size);
  }
  if (!defaults_.empty()) attributes = with_defaults(name, attributes);

  const Audience inherited = innermost_->of_content;
  Audience audience = is_in_root() ? inherited : everyone_;
  OpenElement& element = *++innermost_;
  Tag& tag = element.tag;
  element.scope_mark = scope_.mark();
  tag.span = span;
  tag.attributes = {};
  tag.bindings = {};
  if (!attributes.empty()) audience |= read_attributes(attributes, tag);
  const NamePool::Entry* known = element_names_.resolve(name, tag.name);
  if (known == nullptr) reject_prefix(name, span);
  element.of_tag = audience | known->of_tag;
  element.of_content = inherited | known->of_content;
  tell(element.of_tag, &Handler::start, tag);
}

void Dispatcher::make_room_to_nest() {
  const std::size_t depth = open_.size() - 1;
  if (depth >= limits_.nesting) refuse("the depth of XML elements", "nesting", limits_.nesting);
  open_.resize(1 +
               static_cast<std::size_t>(std::min<std::uint64_t>(2 * depth + 8, limits_.nesting)));
  innermost_ = &open_[depth];
}

std::span<const WrittenAttribute> Dispatcher::with_defaults(
    std::string_view element, std::span<const WrittenAttribute> written) {
  completed_.clear();
  for (const DefaultAttribute& supplied : defaults_) {
    if (same_word(supplied.element, element) &&
        std::ranges::find(written, supplied.name, &WrittenAttribute::name) == written.end()) {
      completed_.push_back({supplied.name, supplied.value});
    }
  }
  if (completed_.empty()) return written;
  completed_.insert(completed_.begin(), written.begin(), written.end());
  return completed_;
}

/// Returns the handlers that want the tag for the sake of its attributes.
Audience Dispatcher::read_attributes(std::span<const WrittenAttribute> written, Tag& tag) {
  bindings_.clear();
  for (const auto& [name, value] : written) {
    if (declares_namespace(name)) declare({name.substr(name == "xmlns" ? 5 : 6), value}, tag.span);
  }
  tag.bindings = bindings_;
  Audience audience = bindings_.empty() ? 0 : everyone_;

  if (attributes_.size() < written.size()) attributes_.resize(written.size());
  std::size_t count = 0;
  std::size_t prefixed = 0;
  for (const auto& [name, value] : written) {
    if (!tag.bindings.empty() && declares_namespace(name)) continue;
    Attribute& attribute = attributes_[count++];
    attribute.value = value;
    const NamePool::Entry* known = attribute_names_.resolve(name, attribute.name);
    if (known == nullptr) reject_prefix(name, tag.span);
    audience |= known->of_tag;
    if (known->ns != Ns::none) ++prefixed;
  }
  tag.attributes = {attributes_.data(), count};
  if (prefixed > 1) reject_repeated_attributes(tag);
  return audience;
}

// Namespaces in XML §3.
void Dispatcher::declare(Binding binding, Span span) {
  const bool binds_xml = binding.uri == uri_of(Ns::xml);
  if ((!binding.prefix.empty() && binding.uri.empty()) || binding.prefix == "xmlns" ||
      (binding.prefix == "xml") != binds_xml) {
    throw SyntaxError{
        fmt::format(R"(the prefix "{}" cannot be bound to "{}")", binding.prefix, binding.uri),
        span};
  }
  scope_.bind(binding.prefix, binding.uri);
  bindings_.push_back(binding);
}

}  // namespace octavo::xml
