#include "publication/reading/timeline.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "publication/overlay.hpp"
#include "publication/reading/package_values.hpp"

namespace octavo::reading {
namespace {

// The terms that EPUB 3.3 §9.4 lists, and those that EPUB 3.0 did.
constexpr auto skippable_types = std::to_array<std::string_view>(
    {"footnote", "endnote", "pagebreak", "sidebar", "practice", "marginalia", "annotation", "help",
     "note", "rearnote", "footnotes", "endnotes", "rearnotes", "noteref"});
constexpr auto escapable_types =
    std::to_array<std::string_view>({"table", "table-row", "table-cell", "list", "list-item",
                                     "figure", "aside", "sidebar", "glossary"});

class TimelineReader {
 public:
  TimelineReader(const Book& book, const Resource& document) : book_(book), document_(document) {}

  std::vector<OverlayClip> read(const smil::TimeContainer& body) && {
    std::vector<std::size_t> outside_any;
    visit(body, {}, outside_any);
    return std::move(clips_);
  }

 private:
  /// `enclosed` gathers the clips of the innermost escapable structure around `container`.
  void visit(const smil::TimeContainer& container, std::vector<std::string> skippable,
             std::vector<std::size_t>& enclosed) {
    bool escapable = false;
    for (const std::string_view type : words(container.types)) {
      const bool is_new = std::ranges::find(skippable, type) == skippable.end();
      if (is_new && is_one_of(type, skippable_types)) skippable.emplace_back(type);
      escapable = escapable || is_one_of(type, escapable_types);
    }
    if (container.is_par) {
      if (add_clip(container, std::move(skippable))) enclosed.push_back(clips_.size() - 1);
      return;
    }
    std::vector<std::size_t> own;
    for (const auto& child : container.children)
      visit(child, skippable, escapable ? own : enclosed);
    for (const std::size_t clip : own) clips_[clip].escape_to = clips_.size();
  }

  /// False for a par about another document: several may share one overlay.
  bool add_clip(const smil::TimeContainer& par, std::vector<std::string> skippable) {
    auto text = par.text ? target_of(par.text->url) : std::nullopt;
    if (!text || text->path != document_.path) return false;
    OverlayClip clip{.text = std::move(*text), .skippable = std::move(skippable)};
    if (par.audio) {
      clip.audio = target_of(par.audio->url);
      if (par.audio->begin) clip.begin = seconds_of(*par.audio->begin);
      if (par.audio->end) clip.end = seconds_of(*par.audio->end);
    }
    clips_.push_back(std::move(clip));
    return true;
  }

  [[nodiscard]] std::optional<Target> target_of(std::string_view url) const {
    auto target = url.empty() ? std::nullopt : book_.resolve(document_.overlay, url);
    if (!target) {
      book_.archive().log().add(RecoveryKind::link, document_.overlay,
                                R"(a source is left out: no one file is "{}")",
                                url.substr(0, url.find('#')));
    }
    return target;
  }

  const Book& book_;
  const Resource& document_;
  std::vector<OverlayClip> clips_;
};

}  // namespace

std::vector<OverlayClip> read_timeline(const Book& book, const Resource& document) {
  if (document.overlay.empty()) return {};
  const auto overlay =
      smil::read_overlay(book.archive().document(document.overlay), document.overlay);
  return TimelineReader(book, document).read(overlay.body);
}

}  // namespace octavo::reading
