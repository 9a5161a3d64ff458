#include "syntax/href.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "syntax/path.hpp"
#include "syntax/url.hpp"

namespace octavo {
namespace {

constexpr bool is_tab_or_newline(char c) { return c == '\t' || c == '\n' || c == '\r'; }
constexpr bool is_any_slash(char c) { return c == '/' || c == '\\'; }

void follow_segments(std::string_view relative, Href& href) {
  for (bool last = false; !last;) {
    const std::string_view written(relative.begin(), std::ranges::find_if(relative, is_any_slash));
    last = written.size() == relative.size();
    relative.remove_prefix(written.size() + (last ? 0 : 1));
    const std::size_t start = href.path.size();
    if (contains(written, "%")) {
      href.path += percent_decode(written);
    } else {
      href.path += written;
    }

    const std::string_view segment = std::string_view(href.path).substr(start);
    if (segment == ".." && start == 0) {
      href.leaks = true;
      href.path.clear();
    } else if (segment == "..") {
      href.path.resize(folder_of(std::string_view(href.path).substr(0, start - 1)).size());
    } else if (segment == ".") {
      href.path.resize(start);
    } else if (!last) {
      href.path += '/';
    }
  }
}

/// One spelling for each URL, so that a manifest item is found however a document writes it.
std::string normalised(std::string_view url, const Url* base = nullptr) {
  const std::optional<Url> parsed = parse_url(url, base).url;
  return parsed ? parsed->serialize() : std::string(url);
}

}  // namespace

std::string Href::data_media_type() const {
  const std::string_view rest = std::string_view(path).substr(scheme.size() + 1);
  const std::string_view type = trim(rest.substr(0, rest.find_first_of(";,")));
  return type.empty() ? "text/plain" : to_lower(type);
}

Href resolve_href(std::string_view base_path, std::string_view url) {
  url = trim(url);
  std::string cleaned;
  if (std::ranges::any_of(url, is_tab_or_newline)) {
    cleaned = url;
    std::erase_if(cleaned, is_tab_or_newline);
    url = cleaned;
  }

  Href href;
  if (const auto hash = url.find('#'); hash != std::string_view::npos) {
    href.fragment = percent_decode(url.substr(hash + 1));
    url = url.substr(0, hash);
  }
  href.has_query = contains(url, "?");
  if (const std::string_view scheme = scheme_of(url); !scheme.empty()) {
    href.scheme = to_lower(scheme);
    href.path = href.is_data() ? std::string(url) : normalised(url);
  } else if (url.starts_with("//")) {
    href.scheme = "https";
    href.path = normalised("https:" + std::string(url));
  } else if (url = url.substr(0, url.find('?')); url.empty()) {
    href.path = base_path;
  } else {
    href.leaks = is_any_slash(url.front());
    href.path.reserve(base_path.size() + url.size());
    if (!href.leaks) href.path = folder_of(base_path);
    follow_segments(url.substr(href.leaks ? 1 : 0), href);
  }
  return href;
}

Href resolve_href_against(const Href& base, std::string_view url) {
  Href href = resolve_href(base.path, url);
  if (!href.is_local()) return href;
  if (base.is_local()) {
    href.leaks = href.leaks || base.leaks;
    return href;
  }
  const std::optional<Url> remote = parse_url(base.path).url;
  href.scheme = base.scheme;
  href.path = remote && !remote->has_opaque_path
                  ? normalised(url.substr(0, url.find('#')), &*remote)
                  : base.path;
  href.leaks = false;
  return href;
}

}  // namespace octavo
