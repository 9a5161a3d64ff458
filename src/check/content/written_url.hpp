#pragma once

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
  explicit UrlChecker(const Resource& resource, bool after_absolute_url = false);

  /// Where `url` leads. No value if it is too broken to lead anywhere.
  std::optional<Href> check(std::string_view url, Span span);
  /// The same without judging it.
  [[nodiscard]] Href resolve(std::string_view url) const {
    return resolve_href_against(base_, url);
  }
  /// Resolves the URLs that follow against this one.
  void rebase(std::string_view url, Span span);

 private:
  [[nodiscard]] bool check_syntax(std::string_view url, Span span) const;

  const Findings& findings_;
  Href base_;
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
