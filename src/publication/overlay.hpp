#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/clock.hpp"
#include "syntax/href.hpp"
#include "xml/tree.hpp"

// The media overlay document as it is written (EPUB 3.3 §9.2), faults and all. Pointers and views
// refer into Overlay::document.
namespace octavo::smil {

/// A src or epub:textref attribute.
struct SourceUrl {
  std::string_view url;
  Href target;
  Span span;  ///< The start tag that has it.
};

/// An audio element.
struct Clip : SourceUrl {
  /// No value if the attribute is absent or is no clock value. A clip then starts or ends with its
  /// file.
  std::optional<ClockTime> begin;
  std::optional<ClockTime> end;
};

/// A body, seq or par element.
struct TimeContainer {
  const xml::Element* element = nullptr;  ///< Null for a body that is missing.
  bool is_par = false;
  std::string_view id;
  std::string_view types;         ///< The epub:type attribute.
  std::optional<SourceUrl> text;  ///< The text element of a par, or else the epub:textref.
  std::optional<Clip> audio;
  std::vector<TimeContainer> children;
};

struct Overlay {
  xml::Document document;
  TimeContainer body;

  /// In the order of playback.
  [[nodiscard]] std::vector<const TimeContainer*> pars() const;
};

/// Never fails: what is not where the specification puts it is left out. URLs are resolved against
/// `path`, the document's own.
Overlay read_overlay(xml::Document document, std::string_view path);

}  // namespace octavo::smil
