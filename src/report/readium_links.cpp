#include "report/readium_links.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "syntax/path.hpp"
#include "syntax/url.hpp"

namespace octavo::report {

std::string strict_uri(std::string_view url) {
  std::string uri;
  for (std::size_t i = 0; i < url.size(); ++i) {
    const char c = url[i];
    const bool escape =
        c == '%' && i + 2 < url.size() && hex_value(url[i + 1]) >= 0 && hex_value(url[i + 2]) >= 0;
    if (escape || is_alnum(c) || contains("-._~!$&'()*+,;=:@/?", {&c, 1})) {
      uri += c;
    } else {
      uri += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }
  return uri;
}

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
