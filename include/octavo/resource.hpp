#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// The files of a book, and the order and manner in which they are shown. A path is a file's decoded
// name from the container's root, such as "EPUB/ch 1.xhtml".
namespace octavo {

struct Resource {
  std::string path;  ///< Or the URL, if it is remote.
  std::string media_type;
  std::string id;  ///< In the manifest; empty for a file that is not listed there.
  std::vector<std::string> properties;  ///< Such as "nav", "scripted" or "cover-image".
  std::string fallback;                 ///< The path of the next resource in its fallback chain.
  std::string overlay;                  ///< The path of its media overlay.
  std::optional<double> duration;       ///< Of a media overlay or a recording, in seconds.
  std::uint64_t size = 0;               ///< In bytes, inflated.
  bool remote = false;
  /// The algorithm of a file that is encrypted, and so cannot be read. Empty for obfuscated fonts.
  std::string encryption;
};

/// The rendering properties of EPUB 3.3 §8. `roll` is of EPUB 3.4.
enum class Layout { reflowable, pre_paginated, roll };
enum class Orientation { automatic, landscape, portrait };
enum class Spread { automatic, none, landscape, both };
enum class Flow { automatic, paginated, scrolled_continuous, scrolled_doc };
enum class PageSide { automatic, left, right, center };

struct Presentation {
  Layout layout = Layout::reflowable;
  Orientation orientation = Orientation::automatic;
  Spread spread = Spread::automatic;
  Flow flow = Flow::automatic;

  friend bool operator==(const Presentation&, const Presentation&) = default;
};

struct SpineItem {
  std::string path;  ///< Always that of a resource.
  std::string id;    ///< Of the itemref element.
  bool linear = true;
  Presentation presentation;  ///< That of the book, with this item's overrides.
  PageSide page_side = PageSide::automatic;
  bool centered = false;  ///< rendition:align-x-center
};

/// Of a fixed-layout page, in CSS pixels.
struct PageSize {
  double width = 0;
  double height = 0;
};

/// A document whose scripts show a foreign media type (EPUB 3.0.1 §3.4.15).
struct MediaHandler {
  std::string media_type;
  std::string path;
};

}  // namespace octavo
