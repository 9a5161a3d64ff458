#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "check/content/hints.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

/// How the documents of a rendition refer to one manifest item.
struct Referrals {
  bool any = false;
  bool embedded = false;
  bool hyperlinked = false;
};

/// EPUB 3.3 §3.6: audio, video and fonts may be kept outside the container.
bool may_be_remote_type(std::string_view media_type);

/// Judges what references lead to.
class TargetChecker {
 public:
  /// `facts` runs parallel to the manifest.
  TargetChecker(const RenditionContext& rendition, std::span<const Facts> facts);

  /// `findings` is for the file that has the reference.
  void check(const Reference& reference, const Findings& findings);
  /// A link element of the package, whose file need not be in the manifest.
  void check_package_link(const Reference& reference);

  /// Parallel to the manifest.
  [[nodiscard]] std::span<const Referrals> referrals() const { return referrals_; }

 private:
  /// A manifest item, the package document, or what a data URL holds.
  struct Target {
    std::string_view media_type;
    const Ids* ids = nullptr;
    bool in_spine = false;
    bool is_document = false;   ///< It is a content document, or falls back to one.
    bool is_supported = false;  ///< Reading systems have to support it.
    bool falls_back = false;    ///< It is not, but one of its fallbacks is.
    bool has_manifest_fallback = false;
  };

  [[nodiscard]] Target target_of_type(std::string_view type) const;
  [[nodiscard]] bool may_be_remote(const Reference& reference, const Target* target) const;
  const Target* find_and_mark(const Reference& reference);
  void report_unlisted(const Reference& reference, const Findings& findings);
  void check_target(const Reference& reference, const Target& target, const Findings& findings);
  [[nodiscard]] bool check_use(const Reference& reference, const Target& target,
                               const Findings& findings) const;
  void check_fallback(const Reference& reference, const Target& target,
                      const Findings& findings) const;
  [[nodiscard]] bool needs_fallback(Use use, const Target& target) const;
  void check_fragment(const Reference& reference, const Target& target, const Findings& findings);

  const RenditionContext& rendition_;
  const opf::Package& package_;
  const container::Container& container_;
  bool is_epub34_;
  std::vector<Target> targets_;  ///< Parallel to the manifest.
  std::vector<Referrals> referrals_;
  StringSet unlisted_;
  Hints hints_;
};

}  // namespace octavo::checker
