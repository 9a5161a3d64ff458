#include "report/readium_links.hpp"

#include "base/strings.hpp"
#include "syntax/path.hpp"
#include "syntax/percent_encoding.hpp"
#include "syntax/url.hpp"

namespace octavo::report {

namespace {

/// `url` with every byte percent-encoded that may not stand in a URI.
std::string strict_uri(std::string_view url) {
  return percent_encode_once(
      url, [](char c) { return is_alnum(c) || contains("-._~!$&'()*+,;=:@/?", {&c, 1}); });
}

}  // namespace

bool is_strict_uri(std::string_view text) {
  const auto hash = text.find('#');
  const std::string_view url = text.substr(0, hash);
  const std::string_view fragment = hash == std::string_view::npos ? "" : text.substr(hash + 1);
  return !scheme_of(url).empty() && strict_uri(url) == url && strict_uri(fragment) == fragment;
}

std::string readium_href(const Target& target) {
  std::string href = strict_uri(target.remote ? target.path : percent_encode_path(target.path));
  if (!target.fragment.empty()) href += '#' + strict_uri(replace_all(target.fragment, "%", "%25"));
  return href;
}

}  // namespace octavo::report
