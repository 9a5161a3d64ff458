#include "content/search_text.hpp"

#include <algorithm>
#include <cstdint>
#include <span>

#include "base/span.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "content/search_folding.hpp"
#include "publication/text/appearance.hpp"
#include "publication/text/role.hpp"

namespace octavo::content {
namespace {

constexpr std::size_t context_size = 60;

/// The text between two tags, or the space that a tag makes between words.
struct SeenRun {
  Spot spot;
  std::string_view text;
};

bool is_passed_over(const xml::Element& element) {
  return text::role_of(element.name) == text::Role::unseen ||
         text::appearance_by_attributes(element).display == text::Appearance::Display::none;
}

bool parts_words(const xml::Element& element) {
  return text::gap_around(text::role_of(element.name)) != text::Gap::none;
}

// The parser has bounded the depth.
void collect_runs(const xml::Element& element, std::vector<SeenRun>& runs) {
  if (is_passed_over(element)) return;
  const auto add = [&](std::uint32_t gap, std::string_view text) {
    if (!text.empty()) runs.push_back({{&element, gap, 0}, text});
  };
  const std::string_view edge = parts_words(element) ? " " : "";
  std::uint32_t gap = 1;
  add(gap, edge);
  add(gap, element.text);
  for (const xml::Element& child : element.children) {
    collect_runs(child, runs);
    gap += 2;
    add(gap, child.tail);
  }
  add(gap, edge);
}

/// Reads runs letter by letter, and keeps what it has read both as it is shown and folded.
class RunReader {
 public:
  explicit RunReader(std::span<const SeenRun> runs) : runs_(runs) {}

  [[nodiscard]] const std::string& shown() const { return shown_; }
  [[nodiscard]] const std::string& folded() const { return folded_; }
  /// Where the last letter that was read starts, and ends.
  [[nodiscard]] const Spot& letter_start() const { return letter_start_; }
  [[nodiscard]] const Spot& letter_end() const { return letter_end_; }
  [[nodiscard]] std::size_t shown_before_letter() const { return shown_before_letter_; }

  /// Until folded() has this size, or the text ends.
  void read_to(std::size_t size) {
    while (folded_.size() < size && (!rest_.empty() || !runs_.empty())) read_letter();
  }

  /// The accents that follow the last letter are a part of it.
  void read_accents() {
    while (!rest_.empty() && !is_ascii(rest_.front())) {
      std::string_view after = rest_;
      std::string folded = "x";
      append_folded(folded, take_code_point(after));
      if (folded.size() > 1) return;
      read_letter();
    }
  }

 private:
  void read_letter() {
    if (rest_.empty()) {
      rest_ = runs_.front().text;
      letter_end_ = runs_.front().spot;
      runs_ = runs_.subspan(1);
    }
    letter_start_ = letter_end_;
    shown_before_letter_ = shown_.size();
    const std::string_view from = rest_;
    const char32_t letter = take_code_point(rest_);
    letter_end_.offset = letter_end_.offset.value_or(0) + (letter > 0xFFFF ? 2U : 1U);
    append_collapsed(shown_, from.substr(0, from.size() - rest_.size()));
    append_folded(folded_, letter);
  }

  std::span<const SeenRun> runs_;
  std::string_view rest_;
  Spot letter_start_;
  Spot letter_end_;
  std::size_t shown_before_letter_ = 0;
  std::string shown_;
  std::string folded_;
};

/// Whether `text` starts with the rest of a letter that folding has taken apart: the voicing mark
/// of kana, or the final consonant of a Hangul syllable.
bool starts_within_letter(std::string_view text) {
  const char32_t first = text.empty() ? 0 : take_code_point(text);
  return first == 0x3099 || first == 0x309A || (first >= 0x11A8 && first <= 0x11C2);
}

std::string_view words_before(std::string_view text) {
  std::size_t begin = text.size() - std::min(text.size(), context_size);
  while (begin < text.size() && is_continuation_byte(text[begin])) ++begin;
  const std::size_t space = text.find(' ', begin);
  const bool is_cut = begin > 0 || space == 0;
  return text.substr(is_cut && space < begin + context_size / 3 ? space + 1 : begin);
}

std::string_view words_after(std::string_view text) {
  const std::string_view kept = clip(text, context_size);
  const std::size_t space = kept.rfind(' ');
  const bool is_cut = kept.size() < text.size() || kept.ends_with(' ');
  return is_cut && kept.size() - space < context_size / 3 ? kept.substr(0, space) : kept;
}

}  // namespace

std::vector<TextMatch> find_in_text(const xml::Element& root, std::string_view folded,
                                    std::size_t limit) {
  std::vector<SeenRun> runs;
  collect_runs(root, runs);
  RunReader whole(runs);
  whole.read_to(std::string::npos);
  const std::string_view text = whole.folded();
  const std::string_view shown = whole.shown();

  // A second reader follows the matches, so that no place has to be kept for every letter.
  RunReader follower(runs);
  std::vector<TextMatch> matches;
  for (std::size_t at = text.find(folded); at != std::string_view::npos && matches.size() < limit;
       at = text.find(folded, std::max(at + 1, follower.folded().size()))) {
    if (starts_within_letter(text.substr(at + folded.size()))) continue;
    follower.read_to(at + 1);
    const Spot start = follower.letter_start();
    const std::size_t begin = follower.shown_before_letter();
    follower.read_to(at + folded.size());
    follower.read_accents();
    const std::size_t end = follower.shown().size();
    matches.push_back({.start = start,
                       .end = follower.letter_end(),
                       .before = std::string(words_before(shown.substr(0, begin))),
                       .text = std::string(Span::between(begin, end).in(shown)),
                       .after = std::string(words_after(shown.substr(end)))});
  }
  return matches;
}

}  // namespace octavo::content
