#pragma once

#include <map>
#include <string>
#include <vector>

#include "octavo/check.hpp"
#include "octavo/export.hpp"
#include "octavo/navigation.hpp"
#include "octavo/publication.hpp"
#include "octavo/source.hpp"

// The audit of accessibility. It finds what a program can; no result says that a book is
// accessible.
namespace octavo {

/// The audit alone: `check` with CheckOptions::audit, and without CheckOptions::validate. It reads
/// the default rendition as Publication does, and throws Error where that would.
OCTAVO_API CheckResult audit(const Source& book, CheckOptions options = {});

/// A part of what a shop shows of a book's accessibility.
struct StatementSection {
  std::string heading;  ///< Such as "Ways of reading".
  std::vector<std::string> lines;
};

/// What the metadata claims, in the English of the W3C's Accessibility Metadata Display Guide 2.0.
/// Sections that the guide lets a shop leave out when they are empty are left out.
OCTAVO_API std::vector<StatementSection> accessibility_statement(const Publication& book);

/// What a person has to look at before signing a book off. Lists are in reading order.
struct Survey {
  struct Heading {
    std::string document;
    int level = 1;
    std::string text;
  };

  struct Image {
    std::string document;
    std::string path;  ///< Or the URL, if it is remote; empty for a data URL.
    std::string alt;   ///< Its accessible name, however it is given.
    std::string caption;
    bool decorative = false;  ///< Screen readers are told to pass it by.
  };

  struct Picture {
    std::string media_type;
    std::string bytes;
  };

  std::vector<StatementSection> statement;
  std::vector<NavEntry> toc;
  std::vector<Heading> headings;
  std::vector<Image> images;
  /// By path: the files of `images`, as many as fit in 24 MB.
  std::map<std::string, Picture> pictures;
  bool has_audio_or_video = false;
  bool has_scripts_or_frames = false;
};

}  // namespace octavo
