#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "content/css_source.hpp"
#include "content/links.hpp"
#include "octavo/limits.hpp"
#include "syntax/href.hpp"
#include "xml/events.hpp"

// The one walk over the URLs of a book's files: XML of any kind, and CSS wherever it stands.
namespace octavo::content {

/// What a URL is written in.
enum class Carrier : std::uint8_t { attribute, instruction, style_element, style_sheet };

/// A URL that a file holds. Its views and pointers last until the visitor returns.
struct UrlReference {
  Use use = Use::generic;
  std::string_view url;  ///< With the escapes of XML and CSS resolved.
  /// What it is relative to: its file, a base element, xml:base, or in META-INF the root.
  const Href* base = nullptr;
  Carrier carrier = Carrier::attribute;
  bool in_css = false;
  const xml::Tag* tag = nullptr;              ///< Null unless an attribute carries it.
  const xml::Attribute* attribute = nullptr;  ///< Likewise.
  /// In the file: the tag or the instruction, or else the URL itself.
  Span span;
  /// The URL in the value of the attribute, the data of the instruction, or the CSS.
  Span in_carrier;

  [[nodiscard]] Href target() const { return resolve_href_against(*base, url); }
};

using ReferenceVisitor = std::function<void(const UrlReference&)>;

/// Tells of the references of an XML file as it streams by. A base comes before all that depends
/// on it. Throws Error if long bases make the resolved URLs larger than a document may be.
class ReferenceWalker final : public xml::Handler {
 public:
  /// Whether to look into style elements and style attributes.
  enum class Styles : bool { skipped, walked };

  ReferenceWalker(std::string_view path, const Limits& limits, ReferenceVisitor visit,
                  Styles styles = Styles::walked);

  void instruction(std::string_view target, std::string_view data, Span span) override;
  void start(const xml::Tag& tag) override;
  void text(std::string_view text, Span span) override;
  void end(const xml::Name& name, Span span) override;

 private:
  struct ScopedBase {
    Href base;
    std::size_t depth;
  };

  void take_bases(const xml::Tag& tag);
  void walk_css(const xml::Tag& tag, const xml::Attribute& attribute);
  void walk_style_element(const CssSource& css);
  void yield(const xml::Tag& tag, const TagLink& link);
  void yield(UrlReference reference);
  [[nodiscard]] const Href& base() const;

  ReferenceVisitor visit_;
  Styles styles_;
  Href file_;
  std::optional<Href> html_base_;
  std::vector<ScopedBase> xml_bases_;
  std::optional<CssSource> style_;  ///< The style element that is open.
  std::size_t depth_ = 0;
  std::uint64_t growth_limit_;
  std::uint64_t growth_ = 0;  ///< How much the bases have added to all the URLs so far.
};

/// The text of a file of a book, as UTF-8. Unless it is CSS it is taken for XML.
struct ReferringFile {
  std::string_view path;
  std::string_view text;
  bool is_css = false;
};

/// Visits each reference, in order. False if the file is not well-formed, and so may have more.
bool walk_references(const ReferringFile& file, const Limits& limits,
                     const ReferenceVisitor& visit);

/// Gives the URL to write instead, unescaped; no value keeps the old one.
using ReferenceRewrite = std::function<std::optional<std::string>(const UrlReference&)>;

/// The text with other URLs. Of what lies outside the attributes that change, every byte is kept.
/// No value if nothing changes or the file is not well-formed. Throws Error if a URL that is to
/// change comes from an entity.
std::optional<std::string> rewrite_references(const ReferringFile& file, const Limits& limits,
                                              const ReferenceRewrite& rewrite);

}  // namespace octavo::content
