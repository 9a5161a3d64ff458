#include <algorithm>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "epubcheck/request.hpp"
#include "epubcheck/xml_parts.hpp"
#include "publication/media_types.hpp"
#include "report/capitals.hpp"

namespace octavo::epubcheck {
namespace {

constexpr std::string_view preservation = "http://id.loc.gov/vocabulary/preservation/";

void open_description(XmlWriter& out, const Survey& book) {
  out.open("x:xmpmeta", {{"xmlns:x", "adobe:ns:meta/"}, {"x:xmptk", "Adobe XMP Core 5.1.0-jc003"}});
  out.open("rdf:RDF", {{"xmlns:rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"}});
  out.open(
      "rdf:Description",
      {{"xmlns:dc", "http://purl.org/dc/elements/1.1/"},
       {"xmlns:extended-properties",
        "http://schemas.openxmlformats.org/officeDocument/2006/extended-properties/"},
       {"xmlns:premis", "http://www.loc.gov/premis/rdf/v1#"},
       {"xmlns:stFnt", "http://ns.adobe.com/xap/1.0/sType/Font#"},
       {"xmlns:xmp", "http://ns.adobe.com/xap/1.0/"},
       {"xmlns:xmpTPg", "http://ns.adobe.com/xap/1.0/t/pg/"},
       {"dc:format", book.version ? fmt::format("{};version={}", media_type::epub, *book.version)
                                  : "application/octet-stream"},
       {"dc:identifier", book.identifier.value_or("")},
       {"dc:language", book.last("language")},
       {"dc:publisher", book.last("publisher")},
       {"extended-properties:Characters",
        book.characters > 0 ? std::optional(std::to_string(book.characters)) : std::nullopt},
       {"rdf:about", ""},
       {"xmp:CreateDate", book.created}});
}

void write_array(XmlWriter& out, std::string_view name, std::string_view kind,
                 const std::vector<std::string>& values) {
  if (values.empty()) return;
  out.open(name).open(kind);
  std::optional<std::string> language =
      kind == "rdf:Alt" ? std::optional("x-default") : std::nullopt;
  for (const std::string& value : values)
    out.leaf("rdf:li", value, {{"xml:lang", std::exchange(language, {})}});
  out.close(2);
}

/// Such as "Italic Bold".
std::string face_of(const FontFace& font) {
  std::vector<std::string> parts;
  for (const std::string& part : {font.style, font.weight}) {
    if (!part.empty()) parts.push_back(report::capitalised(part));
  }
  return parts.empty() ? "Regular" : join(parts, " ");
}

void write_font_bag(XmlWriter& out, const std::vector<FontFace>& fonts) {
  if (fonts.empty()) return;
  out.open("xmpTPg:Fonts").open("rdf:Bag");
  for (const FontFace& font : fonts)
    out.leaf("rdf:li", "", {{"stFnt:fontFace", face_of(font)}, {"stFnt:fontFamily", font.family}});
  out.close(2);
}

void write_outcomes(XmlWriter& out, const std::vector<MessageGroup>& groups) {
  if (groups.empty()) return;
  out.open("premis:hasEventOutcomeInformation").open("rdf:Seq");
  for (const MessageGroup& group : by_severity(groups)) {
    out.open("rdf:li", {{"rdf:parseType", "Resource"}});
    out.leaf("premis:hasEventOutcome", id_and_level(*group.first) + ", " + group.first->text);
    out.open("premis:hasEventOutcomeDetail").open("rdf:Seq");
    for (const Location& location : group.locations)
      out.leaf("rdf:li", "", {{"premis:hasEventOutcomeDetailNote", place_of(location)}});
    out.close(3);
  }
  out.close(2);
}

void write_event(XmlWriter& out, const Assessment& assessment) {
  out.open("premis:hasEvent", {{"rdf:parseType", "Resource"}});
  out.leaf("premis:hasEventDateTime", time_now(),
           {{"rdf:datatype", "http://www.w3.org/2001/XMLSchema#dateTime"}});
  out.leaf("premis:hasEventType", "",
           {{"rdf:resource", fmt::format("{}eventType/val", preservation)}});
  out.leaf("premis:hasEventDetail", status_of(assessment));
  write_outcomes(out, assessment.messages);
  out.open("premis:hasEventRelatedAgent", {{"rdf:parseType", "Resource"}});
  out.leaf("premis:hasAgentType", "",
           {{"rdf:resource", fmt::format("{}agentType/sof", preservation)}});
  out.leaf("premis:hasAgentName", fmt::format("epubcheck {}", release)).close(2);
}

void write_significant_properties(XmlWriter& out, const Survey& book) {
  const auto property = [&](const char* type, const auto& value) {
    out.leaf("rdf:li", "",
             {{"premis:hasSignificantPropertiesType", type},
              {"premis:hasSignificantPropertiesValue", fmt::format("{}", value)}});
  };
  out.open("premis:hasSignificantProperties").open("rdf:Bag");
  property("renditionLayout", book.has_fixed_layout() ? "fixed-layout" : "reflowable");
  property("isScripted", book.scripted());
  property("hasEncryption", book.has_encryption);
  property("hasAudio", book.has_media("audio/"));
  property("hasVideo", book.has_media("video/"));
  property("hasSignatures", book.has_signatures);
  property("hasAllFontsEmbedded", std::ranges::all_of(book.fonts, &FontFace::embedded));
  constexpr std::size_t most_links = 50;
  const std::vector<std::string>& links = book.external_links.all();
  for (std::size_t i = 0; i < std::min(links.size(), most_links); ++i)
    property("reference", links[i]);
  if (links.size() > most_links)
    property("reference", fmt::format("{} more references", links.size() - most_links));
}

}  // namespace

std::string xmp_document(const Assessment& assessment) {
  const Survey& book = assessment.survey;
  XmlWriter out;
  open_description(out, book);
  write_array(out, "dc:creator", "rdf:Seq", book.all("creator"));
  write_array(out, "dc:title", "rdf:Alt", book.all("title"));
  write_array(out, "dc:subject", "rdf:Bag", book.all("subject"));
  write_font_bag(out, book.fonts);
  write_event(out, assessment);
  write_significant_properties(out, book);
  return out.finish();
}

}  // namespace octavo::epubcheck
