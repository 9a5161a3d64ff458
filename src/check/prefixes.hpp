#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/string_map.hpp"
#include "check/findings.hpp"

namespace octavo::checker {

/// The vocabularies that rules tell apart.
enum class Vocabulary : std::uint8_t {
  unprefixed,  ///< The default vocabulary of the attribute.
  other,
  a11y,
  dcterms,
  marc,
  media,
  onix,
  rendition,
  schema,
  xsd,
  scriptable_components,
  msv,
  prism,
};

struct Term {
  Vocabulary vocabulary = Vocabulary::unprefixed;
  std::string_view name;  ///< Without the prefix.

  [[nodiscard]] constexpr bool is(Vocabulary in, std::string_view wanted) const {
    return vocabulary == in && name == wanted;
  }
};

/// The prefixes in force in one document (EPUB 3.3 §D.1).
class Prefixes {
 public:
  /// The kind of document, which decides the reserved prefixes and the default vocabularies.
  enum class Host : std::uint8_t { package, content, overlay };

  explicit Prefixes(Host host, Spec spec = Spec::epub33) : host_(host), spec_(spec) {}

  /// Judges the prefix or epub:prefix attribute of the tag at `span`, and takes in its mappings.
  void declare(std::string_view attribute, Span span, const Findings& findings);

  /// What one word of an attribute stands for. No value, and a finding, if it is malformed or its
  /// prefix is not declared. Whether the vocabulary has such a term is for the caller to judge.
  [[nodiscard]] std::optional<Term> resolve(std::string_view property, Span span,
                                            const Findings& findings) const;

 private:
  void check_currency(std::string_view prefix, Span span, const Findings& findings) const;

  Host host_;
  Spec spec_;
  StringMap<Vocabulary> declared_;
};

}  // namespace octavo::checker
