#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "audit/model/languages.hpp"
#include "base/span.hpp"
#include "base/string_map.hpp"
#include "octavo/audit.hpp"

namespace octavo::auditor {

/// What a claim in the metadata may rest on.
enum class Content : std::uint8_t {
  text,
  heading,
  faulty_heading,
  image,
  described_image,
  undescribed_image,
  long_description,
  math,
  audio,
  video,
  ruby,
  index,
  page_break,
  failure_of_level_a,
  failure_of_level_aa,
  unknown,  ///< A script, a frame, or a file that could not be read: anything may be in it.
};

class Contents {
 public:
  void add(Content content) { bits_ |= bit_of(content); }
  void add(Contents others) { bits_ |= others.bits_; }
  [[nodiscard]] bool has(Content content) const { return (bits_ & bit_of(content)) != 0; }

 private:
  static constexpr std::uint32_t bit_of(Content content) {
    return 1U << static_cast<unsigned>(content);
  }

  std::uint32_t bits_ = 0;
};

struct Anchor {
  std::uint32_t order = 0;  ///< Of its element in the document.
  bool is_page_break = false;
};

struct PageBreak {
  std::string id;
  Span span;
};

struct NavLink {
  std::string url;
  std::string label;
  Span span;
};

/// What the audit of a document leaves behind for the rules about the whole book.
struct PageFacts {
  std::string path;
  std::size_t text_size = 0;  ///< Of the text that its spans refer to.
  Contents contents;
  ScriptCount letters;
  StringMap<Anchor> anchors;
  std::vector<PageBreak> page_breaks;  ///< Those with an id.

  // Of the navigation document.
  std::vector<NavLink> toc;
  std::vector<NavLink> page_list;

  // Only for a survey.
  std::vector<Survey::Heading> headings;
  std::vector<Survey::Image> images;
};

}  // namespace octavo::auditor
