#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/facts.hpp"
#include "xml/events.hpp"

namespace octavo::checker {

/// Follows the HTML elements that carry a fallback of their own (EPUB 3.3 §3.5.2): audio, video,
/// picture and object. It hears of those, and of all that they hold, in an EPUB 3 document.
class Embeddings {
 public:
  Embeddings(const ResourceContext& resource, Facts& facts) : resource_(resource), facts_(facts) {}

  static bool follows(const xml::Name& element);

  /// Before the references of the tag are recorded.
  void start(const xml::Tag& tag);
  void text(std::string_view text);
  void end(Span span);

  /// What a source element is for here, if for anything.
  [[nodiscard]] std::optional<Use> use_of_source() const;
  /// After the latest reference in the facts was recorded for `tag`.
  void referred(const xml::Tag& tag, std::string_view url, const Href& target);

 private:
  enum class Kind : std::uint8_t { audio, video, picture, object, unseen };

  struct Held {
    std::size_t index;  ///< Among the references in the facts.
    bool may_fall_back;
  };

  struct Open {
    Kind kind;
    std::size_t depth;
    bool has_fallback = false;
    std::vector<Held> references;
  };

  [[nodiscard]] bool is_in(Kind kind) const { return !open_.empty() && open_.back().kind == kind; }
  /// By the manifest, or by a data URL itself.
  [[nodiscard]] std::optional<std::string> media_type_of(const Href& target) const;
  void hold(std::size_t index, bool may_fall_back);
  void check_claimed_type(const xml::Tag& tag, std::string_view url, std::string_view type) const;
  void check_picture_image(const xml::Tag& tag, std::string_view url, std::string_view type) const;

  const ResourceContext& resource_;
  Facts& facts_;
  std::size_t depth_ = 0;
  std::vector<Open> open_;
};

/// Needs no fallback in a content document: a core media type, or video (EPUB 3.3 §3.4).
bool is_supported_or_exempt(std::string_view media_type, Spec spec);

}  // namespace octavo::checker
