#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "octavo/limits.hpp"
#include "xml/events.hpp"
#include "xml/known_dtds.hpp"
#include "xml/name_pool.hpp"
#include "xml/namespace_scope.hpp"

namespace octavo::xml {

struct WrittenAttribute {
  std::string_view name;
  std::string_view value;  ///< With references replaced and whitespace normalised.
};

/// Turns what a reader finds into events for the handlers that want them. The scanner and Expat
/// share one, so that either can go on where the other stopped. It throws a SyntaxError for a fault
/// of namespaces, and Error past a limit.
class Dispatcher {
 public:
  Dispatcher(std::span<Handler* const> handlers, const Limits& limits);

  template <typename Event, typename... Args>
  void tell_all(Event event, const Args&... args) const {
    for (Handler* handler : handlers_) (handler->*event)(args...);
  }

  /// Stands in for reading an external DTD. True if that declares the entities of XHTML 1.
  bool assume_dtd(std::string_view public_id, std::string_view system_id);

  /// `name` has to last until the element ends. The attributes have different names.
  void start(std::string_view name, std::span<const WrittenAttribute> attributes, Span span);

  void end(Span span) {
    const OpenElement& element = *innermost_--;
    tell(element.of_tag, &Handler::end, element.tag.name, span);
    scope_.restore(element.scope_mark);
  }

  void text(std::string_view text, Span span) const {
    tell(innermost_->of_content, &Handler::text, text, span);
  }

  [[nodiscard]] bool is_in_root() const { return innermost_ != open_.data(); }
  /// The start tag of the innermost open element, without its attributes. Else it has no name.
  [[nodiscard]] const Tag& open_tag() const { return innermost_->tag; }

 private:
  struct OpenElement {
    Tag tag;
    Audience of_tag = 0;
    Audience of_content = 0;
    std::size_t scope_mark = 0;
  };

  template <typename Event, typename... Args>
  void tell(Audience audience, Event event, const Args&... args) const {
    for (; audience != 0; audience &= audience - 1) {
      (handlers_[static_cast<std::size_t>(std::countr_zero(audience))]->*event)(args...);
    }
  }

  void make_room_to_nest();
  std::span<const WrittenAttribute> with_defaults(std::string_view element,
                                                  std::span<const WrittenAttribute> written);
  Audience read_attributes(std::span<const WrittenAttribute> written, Tag& tag);
  void declare(Binding binding, Span span);

  std::span<Handler* const> handlers_;
  const Limits& limits_;
  Audience everyone_;
  std::uint64_t elements_left_;
  NamespaceScope scope_;
  NamePool element_names_{NamePool::Of::elements, scope_, handlers_};
  NamePool attribute_names_{NamePool::Of::attributes, scope_, handlers_};
  std::span<const DefaultAttribute> defaults_;
  std::vector<OpenElement> open_{1};  // the document, the open elements, and room for more
  OpenElement* innermost_ = open_.data();
  // These three are those of the latest tag.
  std::vector<WrittenAttribute> completed_;
  std::vector<Attribute> attributes_;
  std::vector<Binding> bindings_;
};

}  // namespace octavo::xml
