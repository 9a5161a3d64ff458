// The entries of the nav elements of a navigation document (EPUB 3.3 §7.3 and §7.4.4).
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/musts.hpp"
#include "check/musts/musts.hpp"
#include "check/musts/parts.hpp"
#include "check/musts/unfollowed.hpp"

namespace octavo::checker {
namespace {

/// HTML §3.2.5.2.6. A picture is judged by its img.
bool is_embedded_content(const xml::Name& name) {
  return is_one_of(name.local,
                   {"audio", "canvas", "embed", "iframe", "img", "math", "object", "svg", "video"});
}

class NavigationMusts final : public xml::Handler {
 public:
  NavigationMusts(const ResourceContext& resource, Facts& facts)
      : resource_(resource), findings_(resource.findings), facts_(facts) {}

  void start(const xml::Tag& tag) override {
    ++depth_;
    const bool starts_entry = std::exchange(after_list_item_, tag.name.local == "li");
    if (label_) {
      start_in_label(tag);
    } else if (nav_depth_ == 0) {
      if (tag.is(xml::Ns::xhtml, "nav") && tag.attribute(xml::Ns::epub, "type")) start_nav(tag);
    } else if (starts_entry && is_one_of(tag.name.local, {"a", "span"})) {
      start_label(tag);
    }
  }

  void text(std::string_view text, Span /*span*/) override {
    if (label_ && !is_blank(text)) note_words();
  }

  void end(const xml::Name& name, Span span) override {
    after_list_item_ = false;
    if (label_ && depth_ == label_->media_depth) {
      label_->media_depth = 0;
      label_->needs_title = label_->needs_title || !label_->media_has_words;
    } else if (label_ && depth_ == label_->depth) {
      end_label(name);
    } else if (depth_ == nav_depth_) {
      if (type_ == "page-list") facts_.of<PageListFacts>().place = {nav_begin_, span.end};
      nav_depth_ = 0;
    }
    --depth_;
  }

 private:
  struct Label {
    std::size_t depth = 0;
    Span span;
    bool has_title = false;
    bool has_aria_label = false;
    bool has_words = false;
    bool needs_title = false;
    std::size_t media_depth = 0;  ///< Of the embedded content that is open in it, or 0.
    bool media_has_words = false;
  };

  void start_nav(const xml::Tag& nav) {
    nav_depth_ = depth_;
    nav_begin_ = nav.span.begin;
    type_ = {};
    for (const std::string_view type : {"toc", "page-list", "landmarks"}) {
      if (has_word(nav.value(xml::Ns::epub, "type"), type)) type_ = type;
    }
  }

  void start_label(const xml::Tag& tag) {
    label_ = Label{depth_, tag.span, !tag.value("title").empty(), tag.has("aria-label")};
    if (tag.name.local != "a" || type_.empty()) return;
    const std::string_view url = tag.value("href");
    if (!tag.has("href")) {
      findings_.add(rule::nav_link_without_target, tag.span, type_);
    } else if (url.empty()) {
      facts_.of<UnfollowedUrls>().references.add(Use::hyperlink,
                                                 {.path = std::string(resource_.path)}, tag.span);
    } else if (type_ == "landmarks") {
      check_landmark(tag, url);
    }
  }

  /// The same URL twice is for the rules of the verdict.
  void check_landmark(const xml::Tag& link, std::string_view url) {
    const Href target = resolve_href(resource_.path, url);
    const std::string place = ' ' + target.path + '#' + target.fragment.value_or("");
    for (const std::string_view term : words(link.value(xml::Ns::epub, "type"))) {
      if (landmarks_.try_emplace(std::string(term) + place, url).first->second != url)
        findings_.add(rule::landmark_repeated_by_other_url, link.span, term, url);
      if (++landmark_terms_ > most_landmark_terms) return;
    }
  }

  void start_in_label(const xml::Tag& tag) {
    if (label_->media_depth == 0 && is_embedded_content(tag.name)) {
      label_->media_depth = depth_;
      // An empty alt says that the image adds nothing.
      label_->media_has_words = tag.has("alt") || tag.has("aria-label");
    }
    label_->has_aria_label = label_->has_aria_label || tag.has("aria-label");
    if (!tag.value("alt").empty() || !tag.value("title").empty() || !tag.value("alttext").empty())
      note_words();
  }

  void note_words() {
    label_->has_words = true;
    label_->media_has_words = true;
  }

  void end_label(const xml::Name& name) {
    const Label label = *std::exchange(label_, std::nullopt);
    if (label.has_title) return;
    if (label.has_words && label.needs_title)
      findings_.add(rule::nav_label_needs_title, label.span, name.local);
    if (!label.has_words && label.has_aria_label)
      findings_.add(rule::nav_label_only_aria, label.span, name.local);
  }

  /// Past these, only the first term of a landmark counts: each costs as much as its URL.
  static constexpr std::size_t most_landmark_terms = 64;

  const ResourceContext& resource_;
  const Findings& findings_;
  Facts& facts_;
  std::size_t depth_ = 0;
  std::size_t nav_depth_ = 0;  ///< Of the typed nav that is open, or 0.
  std::uint32_t nav_begin_ = 0;
  std::string_view type_;  ///< Of that nav, if it is one of the three that EPUB defines.
  bool after_list_item_ = false;
  std::optional<Label> label_;
  StringMap<std::string> landmarks_;  ///< The first URL for each term and place.
  std::size_t landmark_terms_ = 0;
};

}  // namespace

std::unique_ptr<xml::Handler> navigation_musts(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<NavigationMusts>(resource, facts);
}

}  // namespace octavo::checker
