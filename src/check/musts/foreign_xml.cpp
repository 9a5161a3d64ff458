// EPUB 3.3 §3.9 holds for every XML resource, and not only for those that have a grammar.
#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "check/catalogue/musts.hpp"
#include "check/catalogue/xml.hpp"
#include "check/musts/musts.hpp"
#include "check/musts/overlooked.hpp"
#include "check/musts/parts.hpp"
#include "octavo/error.hpp"
#include "syntax/media_type.hpp"
#include "xml/parser.hpp"

namespace octavo::checker {
namespace {

bool is_mathml_type(std::string_view type) { return type.starts_with("application/mathml"); }

/// Empty if the media type leaves it open.
std::string_view root_called_for_by(std::string_view type) {
  if (type == "application/pls+xml") return "lexicon";
  return is_mathml_type(type) ? "math" : "";
}

class ForeignXmlRules final : public xml::Handler {
 public:
  ForeignXmlRules(const ResourceContext& resource, const Findings& overlooked)
      : resource_(resource), overlooked_(overlooked) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    return element.local == "include" ? xml::Interest::tags : xml::Interest::none;
  }

  void declaration(std::string_view version, Span span) override {
    if (version != "1.0") overlooked_.add(rule::xml_version_not_1_0, span, version);
  }

  // Appendix B.
  void doctype(const xml::Doctype& doctype) override {
    const bool is_allowed = is_mathml_type(resource_.media_type) &&
                            doctype.public_id == "-//W3C//DTD MathML 3.0//EN" &&
                            doctype.system_id == "http://www.w3.org/Math/DTD/mathml3/mathml3.dtd";
    if (doctype.system_id && !is_allowed && resource_.is_epub3())
      overlooked_.add(rule::doctype_with_external_identifier, doctype.span, *doctype.system_id);
  }

  void external_entity(std::string_view name, Span span) override {
    if (resource_.is_epub3()) overlooked_.add(rule::external_entity_declared, span, name);
  }

  void start(const xml::Tag& tag) override {
    if (resource_.is_epub3()) check_xinclude(tag, resource_.findings);
    const std::string_view wanted = std::exchange(root_, {});
    if (!wanted.empty() && tag.name.local != wanted)
      resource_.findings.add(rule::resource_not_of_its_type, tag.span, resource_.media_type, "");
  }

 private:
  const ResourceContext& resource_;
  const Findings& overlooked_;
  std::string_view root_ = root_called_for_by(resource_.media_type);
};

}  // namespace

bool is_parsed_as_foreign_xml(std::string_view media_type, std::uint64_t size,
                              const Limits& limits) {
  // A larger file is data that travels with the book, and must not get the book refused.
  if (size > limits.document_size / 4 || !contains(media_type, "xml")) return false;
  const std::string type = media_type_essence(media_type);
  return type.ends_with("+xml") || type.ends_with("/xml");
}

void check_foreign_xml(const ResourceContext& resource, std::string bytes) {
  const DecodedText source = decode_text(std::move(bytes));
  Overlooked overlooked;
  if (source.encoding != "UTF-8" && !starts_with_ignoring_case(source.encoding, "UTF-16"))
    overlooked.findings().add(rule::xml_encoding_not_unicode, nowhere, source.encoding);
  ForeignXmlRules rules(resource, overlooked.findings());
  try {
    if (const auto error = xml::parse(source.text, rules, resource.options.limits)) {
      overlooked.findings().add(rule::xml_not_well_formed, error->span, error->reason,
                                source.text.empty());
    }
  } catch (const Error& error) {
    // The verdict does not hang on this file, so a limit ends only the look at it.
    if (error.code() != ErrorCode::limit_exceeded) throw;
  }
  overlooked.pass_on(rule::foreign_xml_fault, resource.findings);
}

void check_xinclude(const xml::Tag& tag, const Findings& findings) {
  if (tag.name.ns == xml::Ns::other && tag.name.local == "include" &&
      tag.name.uri == "http://www.w3.org/2001/XInclude")
    findings.add(rule::xinclude_used, tag.span, tag.name.qualified);
}

}  // namespace octavo::checker
