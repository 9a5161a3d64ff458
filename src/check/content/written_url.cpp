#include "check/content/written_url.hpp"

#include "check/catalogue/urls.hpp"

namespace octavo::checker {

std::optional<Href> check_url(const Findings& findings, std::string_view base_path,
                              std::string_view url, Span span) {
  Href target = resolve_href(base_path, url);
  if (target.scheme == "file") findings.add(rule::file_url, span, url);
  if (target.leaks) findings.add(rule::url_leaves_container, span, url);
  if (target.is_local() && target.has_query) findings.add(rule::query_in_relative_url, span, url);
  return target;
}

}  // namespace octavo::checker
