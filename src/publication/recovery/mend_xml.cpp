#include "publication/recovery/mend_xml.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/mend_characters.hpp"
#include "publication/recovery/mend_encoding.hpp"
#include "publication/recovery/mend_namespaces.hpp"
#include "publication/recovery/mend_nesting.hpp"
#include "xml/entities.hpp"

namespace octavo::recovery {
namespace {

/// Notices whether the parser may have passed over an entity that it takes an unread DTD to
/// declare.
struct SkippedEntities final : xml::Handler {
  void doctype(const xml::Doctype& doctype) override {
    // It does not tell of those in attributes.
    possible = doctype.system_id &&
               !xml::brings_html_entities(doctype.public_id.value_or(""), *doctype.system_id);
  }
  void skipped_entity(std::string_view /*name*/, Span /*span*/) override { possible = true; }

  bool possible = false;
};

/// Notices tags such as <P>, which HTML allows and XHTML does not know.
struct TagsInCapitals final : xml::Handler {
  void start(const xml::Tag& tag) override {
    const std::string_view name = tag.name.qualified;
    found |=
        (tag.name.ns == xml::Ns::xhtml || tag.name.ns == xml::Ns::none) &&
        std::ranges::all_of(name, [](char c) { return (c >= 'A' && c <= 'Z') || is_digit(c); });
  }

  bool found = false;
};

/// Takes great depth for a fault before the parser refuses it: a thousand <p> that are never closed
/// are no nesting once they are mended.
struct RunawayDepth final : xml::Handler {
  explicit RunawayDepth(const Limits& limits) : room(limits.nesting) {}

  void start(const xml::Tag& tag) override {
    if (--room == 0) throw xml::SyntaxError{"its elements are not closed", tag.span};
  }
  void end(const xml::Name& /*name*/, Span /*span*/) override { ++room; }

  std::uint64_t room;
};

bool is_meant_as_html(std::string_view text, std::string_view path) {
  constexpr std::size_t reach = 4096;
  const std::string head = to_lower(text.substr(0, reach));
  const auto first_of = [&head](std::initializer_list<std::string_view> tags) {
    std::size_t first = std::string::npos;
    for (const std::string_view tag : tags) first = std::min(first, head.find(tag));
    return first;
  };
  const std::size_t html = first_of({"<html", "<body"});
  const std::size_t other = first_of({"<package", "<ncx", "<smil", "<svg", "<dtbook"});
  return html == other ? media_type::by_extension(path) == media_type::xhtml : html < other;
}

/// The text of a document that is not well-formed, made so.
std::string mend_markup(std::string text, const Limits& limits, const Notes& notes) {
  text = without_control_characters(text, notes);
  const bool html = is_meant_as_html(text, notes.path);
  return mend_nesting(read_markup(text, html, limits, notes), html, limits, notes);
}

}  // namespace

xml::Document mend_xml(std::string bytes, std::string_view path, const Limits& limits, Log& log,
                       std::string_view language) {
  const Notes notes{log, path};
  SkippedEntities skipped;
  TagsInCapitals capitals;
  RunawayDepth depth(limits);
  const std::array<xml::Handler*, 3> observers{&skipped, &capitals, &depth};
  xml::Document document =
      xml::Document::parse(mend_encoding(std::move(bytes), language, notes), limits, observers);
  const bool shouts = capitals.found && is_meant_as_html(document.text(), path);
  if (shouts) notes.add(RecoveryKind::markup, "tags in capitals are read in lower case");
  if (document.error() || shouts || (skipped.possible && contains(document.text(), "&"))) {
    // The broken tree goes first, as it may be large.
    std::string text(std::exchange(document, {}).text());
    document = xml::Document::parse(mend_markup(std::move(text), limits, notes), limits);
  }
  if (document.error()) {
    fail(ErrorCode::damaged, "{} is beyond recovery: {}", path, document.error()->reason);
  }
  auto text = mend_namespaces(document, notes);
  if (!text) return document;
  document = {};
  return xml::Document::parse(std::move(*text), limits);
}

}  // namespace octavo::recovery
