#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "check/context.hpp"
#include "syntax/href.hpp"

namespace octavo::checker {

/// Judges the URLs of one document as they are written: their syntax, their scheme, a query, a way
/// out of the container. Give it them in document order, because EPUBCheck overlooks the last two
/// after an absolute URL, and there they are only warnings.
class UrlChecker {
 public:
  /// `findings` has to outlive this.
  UrlChecker(const Findings& findings, std::string_view base_path);
  explicit UrlChecker(const ResourceContext& resource, bool after_absolute_url = false);

  /// Where `url` leads. No value if it is too broken to lead anywhere.
  std::optional<Href> check(std::string_view url, Span span);
  /// The same without judging it.
  Href resolve(std::string_view url);
  /// Resolves the URLs that follow against this one.
  void rebase(std::string_view url, Span span);
  /// Whether EPUBCheck now overlooks a query, and so takes it for a part of the name.
  [[nodiscard]] bool follows_absolute_url() const { return after_absolute_url_; }

 private:
  [[nodiscard]] bool check_syntax(std::string_view url, Span span) const;

  const Findings& findings_;
  Href base_;
  std::uint64_t growth_limit_ = Limits().document_size;
  std::uint64_t growth_ = 0;  ///< How much the base has added to all the URLs so far.
  bool has_container_ = true;
  bool after_absolute_url_ = false;
};

/// `scheme` is in lower case.
bool is_registered_scheme(std::string_view scheme);

/// For a URL on its own.
inline std::optional<Href> check_url(const Findings& findings, std::string_view base_path,
                                     std::string_view url, Span span) {
  return UrlChecker(findings, base_path).check(url, span);
}

}  // namespace octavo::checker
