#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "base/span.hpp"
#include "xml/name.hpp"

// What the parser tells its handlers. The views in an event last until the handler returns.
namespace octavo::xml {

struct Attribute {
  Name name;
  std::string_view value;
};

/// A namespace declaration. The prefix of the default namespace is empty.
struct Binding {
  std::string_view prefix;
  std::string_view uri;
};

/// A start tag or an empty-element tag.
struct Tag {
  Name name;
  std::span<const Attribute> attributes;  ///< Without the namespace declarations.
  std::span<const Binding> bindings;
  Span span;

  [[nodiscard]] bool is(Ns ns, std::string_view local) const { return name.is(ns, local); }

  [[nodiscard]] std::optional<std::string_view> attribute(Ns ns, std::string_view local) const {
    for (const Attribute& candidate : attributes) {
      if (candidate.name.is(ns, local)) return candidate.value;
    }
    return std::nullopt;
  }
  [[nodiscard]] std::optional<std::string_view> attribute(std::string_view local) const {
    return attribute(Ns::none, local);
  }

  /// The value of an attribute without surrounding whitespace; empty if it is absent.
  [[nodiscard]] std::string_view value(Ns ns, std::string_view local) const;
  [[nodiscard]] std::string_view value(std::string_view local) const {
    return value(Ns::none, local);
  }

  [[nodiscard]] bool has(std::string_view local) const { return attribute(local).has_value(); }
};

struct Doctype {
  std::string_view name;
  std::optional<std::string_view> public_id;
  std::optional<std::string_view> system_id;
  bool has_internal_subset = false;
  Span span;  ///< From "<!DOCTYPE" to the '>', or to the '[' of an internal subset.
};

/// How much of an element a handler needs.
enum class Interest : std::uint8_t {
  none,
  tags,     ///< Its start and its end.
  content,  ///< Those, and all the elements and text inside it.
};

/// Receives a document's events, in order. It may end the parse by throwing a SyntaxError.
class Handler {
 public:
  virtual ~Handler() = default;

  /// With these two a handler spares itself events. The parser asks once for each name, which comes
  /// without its URI. A handler also gets the tags of the root, of an element that declares a
  /// namespace, and of one with an attribute that it wants. It gets an end for each start, and has
  /// to be right if it gets more than it asked for.
  [[nodiscard]] virtual Interest interest_in(const Name& /*element*/) const {
    return Interest::content;
  }
  [[nodiscard]] virtual bool wants_attribute(const Name& /*attribute*/) const { return false; }

  virtual void declaration(std::string_view /*version*/, Span /*span*/) {}
  virtual void doctype(const Doctype& /*doctype*/) {}
  /// Asked after a doctype of XHTML 1: one handler that declines leaves &nbsp; and its kin
  /// undeclared.
  [[nodiscard]] virtual bool accepts_html_entities() const { return true; }
  /// The document declares an external entity. It is never loaded.
  virtual void external_entity(std::string_view /*name*/, Span /*span*/) {}
  /// A reference to an external entity, or to one that only an unread DTD could declare.
  virtual void skipped_entity(std::string_view /*name*/, Span /*span*/) {}
  virtual void instruction(std::string_view /*target*/, std::string_view /*data*/, Span /*span*/) {}

  virtual void start(const Tag& /*tag*/) {}
  /// For an empty-element tag, `span` is that tag again.
  virtual void end(const Name& /*name*/, Span /*span*/) {}
  /// Text that stands in the document as it is comes as one run. A reference is a piece of its own.
  /// So is a lone CR, as LF, while the CR of a CR LF is left out between two runs.
  virtual void text(std::string_view /*text*/, Span /*span*/) {}
  /// The document was well-formed, and is over.
  virtual void finish() {}
};

}  // namespace octavo::xml
