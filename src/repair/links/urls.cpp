#include "repair/links/urls.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/strings.hpp"
#include "content/links.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/percent_encoding.hpp"

namespace octavo::repair {
namespace {

using Replace = std::function<std::optional<std::string>(std::string_view url)>;

std::string with_css_urls(std::string_view css, const Replace& replace) {
  xml::Splices splices(css);
  for (const css::UrlUse& use : css::list_urls(css)) {
    if (const auto url = replace(use.url)) splices.replace(use.span, css::escape_url(*url));
  }
  return splices.apply();
}

/// Those of content documents, and those of the package, the NCX, overlays and META-INF.
std::vector<content::Link> all_links_of(const xml::Element& element) {
  const xml::Ns ns = element.name.ns;
  using xml::Ns;
  if (ns != Ns::opf && ns != Ns::ncx && ns != Ns::smil && ns != Ns::container && ns != Ns::xmlenc)
    return content::links_of(element);
  std::vector<content::Link> links;
  for (const xml::Attribute& attribute : element.attributes) {
    if (is_one_of(attribute.name.local, {"URI", "full-path", "href", "src", "textref"}))
      links.push_back({content::Use::generic, attribute.value, &attribute});
  }
  return links;
}

void rewrite_element(Page& page, const xml::Element& element, const Replace& replace) {
  const std::vector<content::Link> links = all_links_of(element);
  for (auto link = links.begin(); link != links.end();) {
    const xml::Attribute& attribute = *link->attribute;
    xml::Splices value(attribute.value);
    for (; link != links.end() && link->attribute == &attribute; ++link) {
      const auto offset = static_cast<std::size_t>(link->url.data() - attribute.value.data());
      if (auto url = replace(link->url))
        value.replace(Span::between(offset, offset + link->url.size()), std::move(*url));
    }
    if (!value.empty())
      page.splices().set_attribute(element, attribute.name.qualified, value.apply());
  }
  if (const auto style = element.attribute("style")) {
    if (const std::string css = with_css_urls(*style, replace); css != *style)
      page.splices().set_attribute(element, "style", css);
  }
  if (element.name.local == "style" && element.children.empty()) {
    if (const std::string css = with_css_urls(element.text, replace); css != element.text)
      page.splices().set_text(element, css);
  }
}

}  // namespace

void rewrite_urls(Mending& mending, std::span<const std::string> paths, const UrlRewrite& rewrite) {
  const std::vector<std::string> sheet_list = paths_of_types(mending.draft, {media_type::css});
  const StringSet sheets(sheet_list.begin(), sheet_list.end());
  for (const std::string& path : paths) {
    const Replace replace = [&](std::string_view url) -> std::optional<std::string> {
      auto better = rewrite(path, url);
      if (!better || *better == url) return std::nullopt;
      mending.note(path, R"(changed the URL "{}" to "{}")", url, *better);
      return better;
    };
    if (sheets.contains(path)) {
      const std::string css = mending.draft.read_text(path);
      if (std::string edited = with_css_urls(css, replace); edited != css)
        mending.draft.put_text(path, std::move(edited));
      continue;
    }
    edit_pages(mending, {&path, 1}, [&](Page& page) {
      for (const xml::Element* element : page.elements()) rewrite_element(page, *element, replace);
    });
  }
}

std::vector<std::string> paths_with_urls(Draft& draft) {
  std::vector<std::string> paths = paths_of_types(
      draft,
      {media_type::xhtml, media_type::svg, media_type::css, media_type::ncx, media_type::smil});
  std::ranges::move(package_paths(draft), std::back_inserter(paths));
  return paths;
}

std::string with_valid_characters(std::string_view url) {
  const auto is_allowed = [](char c) {
    return is_alnum(c) || !is_ascii(c) || contains("!$&'()*+,-./:;=?@_~", {&c, 1});
  };
  const auto hash = url.find('#');
  std::string valid = percent_encode_once(url.substr(0, hash), is_allowed);
  if (hash != std::string_view::npos)
    valid += '#' + percent_encode_once(url.substr(hash + 1), is_allowed);
  return valid;
}

std::string with_fragment(std::string_view url, std::string_view fragment) {
  return std::string(url.substr(0, url.find('#'))) +
         with_valid_characters('#' + replace_all(fragment, "%", "%25"));
}

}  // namespace octavo::repair
