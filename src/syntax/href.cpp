#include "syntax/href.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "syntax/path.hpp"

namespace octavo {
namespace {

std::string_view scheme_prefix(std::string_view url) {
  if (url.empty() || !is_alpha(url.front())) return {};
  const auto* const end = std::find_if_not(url.begin(), url.end(), [](char c) {
    return is_alnum(c) || c == '+' || c == '-' || c == '.';
  });
  return end != url.end() && *end == ':' ? std::string_view(url.begin(), end) : std::string_view();
}

void follow_segments(std::string_view relative, Href& href) {
  for (bool last = false; !last;) {
    const auto slash = relative.find_first_of("/\\");
    last = slash == std::string_view::npos;
    const std::string segment = percent_decode(relative.substr(0, slash));
    relative.remove_prefix(last ? relative.size() : slash + 1);
    if (segment == ".." && href.path.empty()) {
      href.leaks = true;
    } else if (segment == "..") {
      href.path.pop_back();
      href.path.resize(folder_of(href.path).size());
    } else if (segment != ".") {
      href.path.append(segment).append(last ? "" : "/");
    }
  }
}

}  // namespace

Href resolve_href(std::string_view base_path, std::string_view url) {
  std::string cleaned(trim(url));
  std::erase_if(cleaned, [](char c) { return c == '\t' || c == '\n' || c == '\r'; });
  url = cleaned;

  Href href;
  if (const auto hash = url.find('#'); hash != std::string_view::npos) {
    href.fragment = percent_decode(url.substr(hash + 1));
    url = url.substr(0, hash);
  }
  href.has_query = contains(url, "?");
  if (const std::string_view scheme = scheme_prefix(url); !scheme.empty()) {
    href.scheme = to_lower(scheme);
    href.path = url;
  } else if (url.starts_with("//")) {
    href.scheme = "https";
    href.path = href.scheme + ':' + std::string(url);
  } else if (url = url.substr(0, url.find('?')); url.empty()) {
    href.path = base_path;
  } else {
    href.leaks = url.front() == '/' || url.front() == '\\';
    href.path = href.leaks ? "" : folder_of(base_path);
    follow_segments(url.substr(href.leaks ? 1 : 0), href);
  }
  return href;
}

}  // namespace octavo
