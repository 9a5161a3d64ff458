#include <algorithm>

#include <fmt/core.h>

#include "epubcheck/request.hpp"
#include "epubcheck/xml_parts.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::epubcheck {
namespace {

void open_property(XmlWriter& out, const std::string& name, const char* arity = "List",
                   const char* type = "Property") {
  out.open("property").leaf("name", name).open("values", {{"arity", arity}, {"type", type}});
}

void write_values(XmlWriter& out, const std::string& name, const std::vector<std::string>& values,
                  const char* type = "String") {
  if (values.empty()) return;
  open_property(out, name, values.size() == 1 ? "Scalar" : "Array", type);
  for (const std::string& value : values) out.leaf("value", value);
  out.close(2);
}

void write_value(XmlWriter& out, const std::string& name, const std::optional<std::string>& value,
                 const char* type = "String") {
  if (value && !value->empty()) write_values(out, name, {*value}, type);
}

void write_messages(XmlWriter& out, const std::vector<MessageGroup>& groups) {
  if (groups.empty()) return;
  out.open("messages");
  for (const MessageGroup& group : by_severity(groups)) {
    const Message& message = *group.first;
    const std::string severity(
        to_string(std::clamp(message.severity, Severity::info, Severity::error)));
    for (const Location& location : group.locations) {
      out.leaf("message",
               fmt::format("{}, [{}], {}", id_and_level(message), message.text, place_of(location)),
               {{"id", message.id}, {"severity", severity}});
    }
  }
  out.close();
}

void write_info(XmlWriter& out, const Survey& book) {
  open_property(out, "Info");
  write_value(out, "Identifier", book.identifier);
  write_value(out, "CreationDate", book.created, "Date");
  write_value(out, "ModDate", book.modified, "Date");
  write_values(out, "Title", book.all("title"));
  write_values(out, "Creator", book.all("creator"));
  write_values(out, "Contributor", book.all("contributor"));
  write_value(out, "Date", book.last("date"));
  write_value(out, "Publisher", book.last("publisher"));
  write_values(out, "Subject", book.all("subject"));
  write_values(out, "Rights", book.all("rights"));
  out.close(2);
}

void write_fonts(XmlWriter& out, const std::vector<FontFace>& fonts) {
  if (fonts.empty()) return;
  open_property(out, "Fonts");
  for (const FontFace& font : fonts) {
    open_property(out, "Font");
    write_value(out, "FontName", font.name());
    write_value(out, "FontFile", fmt::format("{}", font.embedded), "Boolean");
    out.close(2);
  }
  out.close(2);
}

void write_references(XmlWriter& out, const std::vector<std::string>& links) {
  if (links.empty()) return;
  open_property(out, "References");
  for (const std::string& link : links) write_value(out, "Reference", link);
  out.close(2);
}

void write_properties(XmlWriter& out, const Assessment& assessment) {
  const Survey& book = assessment.survey;
  out.open("properties");
  write_value(out, "FileName", std::string(file_name_of(assessment.path)));
  if (book.characters > 0)
    write_value(out, "CharacterCount", std::to_string(book.characters), "Long");
  write_value(out, "Language", book.last("language"));
  write_info(out, book);
  write_fonts(out, book.fonts);
  write_references(out, book.external_links.all());
  write_values(out, "MediaTypes", book.media_types.all());
  for (const auto& [name, holds] : {std::pair{"hasEncryption", book.has_encryption},
                                    {"hasSignatures", book.has_signatures},
                                    {"hasAudio", book.has_media("audio/")},
                                    {"hasVideo", book.has_media("video/")},
                                    {"hasFixedLayout", book.has_fixed_layout()},
                                    {"hasScripts", book.scripted()}}) {
    if (holds) write_value(out, name, "true", "Boolean");
  }
}

}  // namespace

std::string xml_document(const Assessment& assessment) {
  const Survey& book = assessment.survey;
  const std::string jhove = "http://schema.openpreservation.org/ois/xml/ns/jhove";
  const std::string format(book.version ? media_type::epub : "application/octet-stream");
  XmlWriter out;
  out.open("jhove", {{"xmlns", jhove},
                     {"xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"},
                     {"date", std::string(release_date)},
                     {"name", "epubcheck"},
                     {"release", std::string(release)},
                     {"xsi:schemaLocation",
                      jhove + " https://schema.openpreservation.org/ois/xml/xsd/jhove/jhove.xsd"}});
  out.leaf("date", time_now()).open("repInfo", {{"uri", assessment.input}});
  out.leaf("created", book.created).leaf("lastModified", book.modified).leaf("format", format);
  out.leaf("version", book.version).leaf("status", status_of(assessment));
  write_messages(out, assessment.messages);
  if (book.version) out.leaf("mimeType", format);
  write_properties(out, assessment);
  return out.finish();
}

}  // namespace octavo::epubcheck
