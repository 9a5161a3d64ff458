#include "check/prolog.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "check/catalogue/reasons.hpp"
#include "check/catalogue/xml.hpp"
#include "check/oddities/dtds.hpp"
#include "publication/media_types.hpp"
#include "syntax/url.hpp"
#include "xml/entities.hpp"
#include "xml/ncx_dtd.hpp"
#include "xml/parser.hpp"

namespace octavo::checker {
namespace {

struct ExternalId {
  std::string_view public_id;
  std::string_view system_id;

  [[nodiscard]] bool is_named_by(const xml::Doctype& doctype) const {
    return doctype.public_id == public_id && doctype.system_id == system_id;
  }
};

constexpr ExternalId xhtml11_dtd{"-//W3C//DTD XHTML 1.1//EN",
                                 "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd"};
constexpr ExternalId svg11_dtd{"-//W3C//DTD SVG 1.1//EN",
                               "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd"};
constexpr ExternalId ncx_dtd{xml::ncx_dtd::public_id, xml::ncx_dtd::system_id};
constexpr ExternalId oeb_package_dtd{"+//ISBN 0-9673008-1-9//DTD OEB 1.2 Package//EN",
                                     "http://openebook.org/dtds/oeb-1.2/oebpkg12.dtd"};
constexpr std::string_view legacy_compat = "about:legacy-compat";

bool is_html_doctype(const ResourceContext& resource, const xml::Doctype& doctype) {
  return resource.media_type == media_type::xhtml && doctype.name == "html";
}

void check_epub3_doctype(const ResourceContext& resource, const xml::Doctype& doctype) {
  if (!doctype.system_id) return;
  if (is_html_doctype(resource, doctype)) {
    if (doctype.public_id || doctype.system_id != legacy_compat) {
      resource.findings.add(rule::doctype_not_html5, doctype.span);
    }
  } else if (!(resource.media_type == media_type::svg && svg11_dtd.is_named_by(doctype)) &&
             !(resource.media_type == media_type::ncx && ncx_dtd.is_named_by(doctype))) {
    resource.findings.add(rule::doctype_with_external_identifier, doctype.span, *doctype.system_id);
  }
}

void check_epub2_doctype(const ResourceContext& resource, const xml::Doctype& doctype) {
  const auto require = [&](const ExternalId& dtd) {
    if (dtd.is_named_by(doctype)) return;
    resource.findings.add(rule::doctype_not_epub2, doctype.span, dtd.public_id, dtd.system_id);
  };
  if (is_html_doctype(resource, doctype)) require(xhtml11_dtd);
  if (resource.media_type == media_type::ncx) require(ncx_dtd);
  if (resource.media_type == media_type::package && doctype.system_id &&
      !oeb_package_dtd.is_named_by(doctype)) {
    resource.findings.add(rule::doctype_in_package, doctype.span);
  }
}

void check_encoding(const ResourceContext& resource, std::string_view encoding) {
  if (encoding == "UTF-8") return;
  if (!starts_with_ignoring_case(encoding, "UTF-16")) {
    resource.findings.add(rule::xml_encoding_not_unicode, nowhere, encoding);
  } else if (resource.media_type == media_type::xhtml) {
    resource.findings.add(rule::xhtml_in_utf16, nowhere);
  } else {
    resource.findings.add(rule::xml_in_utf16, nowhere);
  }
}

/// Why the declared encoding cannot be followed, or nothing.
std::string encoding_fault_of(const DecodedText& source) {
  const auto declared = declared_encoding(source.text);
  if (!declared) return {};
  if (!source.converted || equals_ignoring_case(*declared, "utf8")) {
    return reason::unreadable_in_encoding(*declared);
  }
  if (source.encoding.starts_with("UTF-16") && !starts_with_ignoring_case(*declared, "UTF-16")) {
    return reason::utf16_declared_as(*declared);
  }
  return {};
}

bool is_xml_version(std::string_view version) { return version == "1.0" || version == "1.1"; }

}  // namespace

bool is_declaration_followed(const DecodedText& source, std::string_view version) {
  return is_xml_version(version) && encoding_fault_of(source).empty();
}

PrologCheck::PrologCheck(const ResourceContext& resource, const DecodedText& source)
    : resource_(resource), encoding_fault_(encoding_fault_of(source)) {
  check_encoding(resource, source.encoding);
  if (encoding_fault_.empty()) return;
  // The declaration is at fault, but it is the markup after it that cannot be read.
  const std::size_t begin = source.text.find('<');
  first_markup_ =
      Span::between(begin, std::min(source.text.find('<', begin + 1), source.text.size()));
}

void PrologCheck::declaration(std::string_view version, Span span) {
  if (!encoding_fault_.empty()) throw xml::SyntaxError{encoding_fault_, first_markup_};
  if (!is_xml_version(version)) {
    throw xml::SyntaxError{reason::no_such_xml_version(version), span};
  }
  if (version != "1.0") resource_.findings.add(rule::xml_version_not_1_0, span, version);
}

void PrologCheck::doctype(const xml::Doctype& doctype) {
  if (resource_.is_epub3()) return check_epub3_doctype(resource_, doctype);
  check_epub2_doctype(resource_, doctype);
  if (!doctype.system_id) return;
  has_html_entities_ = oddities::epub2_dtd_has_entities(*doctype.system_id);
  clears_breaks_ = resource_.media_type == media_type::xhtml &&
                   oddities::epub2_dtd_clears_breaks(*doctype.system_id);
  if (scheme_of(*doctype.system_id).empty()) {
    resource_.findings.add(rule::dtd_unavailable, doctype.span, *doctype.system_id);
    gave_up_ = true;
    throw xml::SyntaxError{reason::unreadable_dtd(), doctype.span};
  }
}

std::span<const xml::DefaultAttribute> PrologCheck::defaults_from(
    std::string_view system_id) const {
  if (resource_.is_epub3()) return {};
  return oddities::epub2_default_attributes(system_id);
}

xml::Interest PrologCheck::interest_in(const xml::Name& element) const {
  const bool matters = clears_breaks_ && element.is(xml::Ns::xhtml, "br");
  return matters ? xml::Interest::tags : xml::Interest::none;
}

void PrologCheck::start(const xml::Tag& tag) {
  if (clears_breaks_ && tag.is(xml::Ns::xhtml, "br") && !tag.has("clear"))
    resource_.findings.add(rule::br_cleared_by_dtd, tag.span);
}

void PrologCheck::external_entity(std::string_view name, Span span) {
  if (resource_.is_epub3()) resource_.findings.add(rule::external_entity_declared, span, name);
}

void PrologCheck::skipped_entity(std::string_view name, Span span) {
  throw xml::SyntaxError{xml::undeclared_entity_reason(name), span};
}

}  // namespace octavo::checker
