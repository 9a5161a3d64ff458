#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/encoding.hpp"
#include "check/context.hpp"
#include "xml/events.hpp"
#include "xml/known_dtds.hpp"

namespace octavo::checker {

/// Whether PrologCheck lets the parse go on after an XML declaration that has this version.
bool is_declaration_followed(const DecodedText& source, std::string_view version);

/// Judges what comes before the root element of any XML file (EPUB 3.3 §3.9 and appendix B), and
/// ends the parse where a stricter parser than ours would.
class PrologCheck final : public xml::Handler, public xml::DtdAuthority {
 public:
  /// Judges the encoding at once.
  PrologCheck(const ResourceContext& resource, const DecodedText& source);

  void declaration(std::string_view version, Span span) override;
  void doctype(const xml::Doctype& doctype) override;
  [[nodiscard]] bool accepts_html_entities() const override { return has_html_entities_; }
  [[nodiscard]] std::span<const xml::DefaultAttribute> defaults_from(
      std::string_view system_id) const override;
  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override;
  void start(const xml::Tag& tag) override;
  void external_entity(std::string_view name, Span span) override;
  void skipped_entity(std::string_view name, Span span) override;

  /// Whether it ended the parse for a reason that it has reported itself.
  [[nodiscard]] bool gave_up() const { return gave_up_; }

 private:
  const ResourceContext& resource_;
  std::string encoding_fault_;
  Span first_markup_;
  bool has_html_entities_ = false;
  bool clears_breaks_ = false;
  bool gave_up_ = false;
};

}  // namespace octavo::checker
