#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace octavo {

/// Where a link leads.
struct Target {
  std::string path;      ///< Of a file in the book, or the URL if it is remote.
  std::string fragment;  ///< Decoded, without the '#'.
  bool remote = false;

  friend bool operator==(const Target&, const Target&) = default;
};

struct NavEntry {
  std::string label;
  std::optional<Target> target;  ///< No value for a heading, or for a link that leads nowhere.
  std::string type;              ///< Its epub:type, such as "bodymatter" for a landmark.
  bool hidden = false;           ///< Left out where the navigation document is shown as a page.
  std::vector<NavEntry> children;
};

/// A further list, such as that of the illustrations.
struct NavList {
  std::string type;  ///< Such as "loi" or "lot".
  std::string label;
  std::vector<NavEntry> entries;
};

/// From the navigation document, else from the NCX and the guide.
struct Navigation {
  std::vector<NavEntry> toc;
  std::vector<NavEntry> page_list;
  std::vector<NavEntry> landmarks;
  std::vector<NavList> other_lists;
  std::vector<NavEntry> guide;  ///< With the types of EPUB 2, such as "text".
};

/// One step of a media overlay: a piece of text, and the sound that goes with it.
struct OverlayClip {
  Target text;
  std::optional<Target> audio;  ///< No value where the text is left to speech synthesis.
  double begin = 0;             ///< In seconds from the start of the audio.
  std::optional<double> end;    ///< No value for the end of the audio.
  /// The types of it, and of the structures around it, that a listener may turn off, such as
  /// "footnote" or "pagebreak".
  std::vector<std::string> skippable;
  /// Inside a structure that a listener may leave, such as a table: the index of the first clip
  /// after the innermost one, which is the number of clips if none follows.
  std::optional<std::size_t> escape_to;
};

}  // namespace octavo
