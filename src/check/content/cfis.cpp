#include "check/content/cfis.hpp"

#include <algorithm>
#include <optional>

#include "base/encoding.hpp"
#include "base/fail.hpp"
#include "check/catalogue/reasons.hpp"
#include "check/catalogue/renditions.hpp"
#include "content/location.hpp"

namespace octavo::checker {
namespace {

xml::Document parse_strictly(const BookContext& book, const opf::Package& package,
                             std::string_view path) {
  const opf::Item* item = package.item_by_path(path);
  if (item != nullptr && !content::has_tree(item->media_type)) {
    fail(ErrorCode::not_found, "{}", reason::no_elements_in(path));
  }
  if (book.encryption.find(path) == nullptr) {
    xml::Document document =
        xml::Document::parse(decode_text(book.container.read(path)).text, book.options.limits);
    if (!document.error()) return document;
  }
  fail(ErrorCode::damaged, "{} cannot be parsed", path);
}

bool is_cfi_reference(const Reference& reference) {
  return reference.home == Home::container && reference.fragment &&
         cfi::is_cfi(*reference.fragment);
}

void check_cfi(const BookContext& book, content::Locator& locator, const Reference& reference,
               const Findings& findings) {
  try {
    const cfi::Expression expression = cfi::parse(*reference.fragment, book.options.limits);
    if (reference.path == locator.package().path) {
      content::extent_of(locator, expression);
    } else if (std::ranges::count(book.container_xml.rootfiles, reference.path,
                                  &container::ContainerLink::path) == 0) {
      findings.add(rule::cfi_leads_nowhere, reference.span, *reference.fragment,
                   reason::cfi_starts_at(reference.path));
    }
  } catch (const Error& error) {
    if (error.code() == ErrorCode::invalid_argument) {
      findings.add(rule::malformed_cfi, reference.span, error.what());
    } else if (blames_the_link(error)) {
      findings.add(rule::cfi_leads_nowhere, reference.span, *reference.fragment, error.what());
    }
  }
}

}  // namespace

content::Locator strict_locator(const BookContext& book, const opf::Package& package) {
  const auto resolve = [&book](std::string_view base_path,
                               std::string_view url) -> std::optional<Target> {
    const Href href = resolve_href(base_path, url);
    if (!href.is_local() || book.container.find(href.path) == nullptr) return std::nullopt;
    return Target{href.path, href.fragment.value_or("")};
  };
  return {package,
          {resolve,
           [&book, &package](std::string_view path) { return parse_strictly(book, package, path); },
           [](std::string_view /*path*/) { return std::nullopt; }},
          book.options.limits};
}

bool blames_the_link(const Error& error) {
  if (error.code() == ErrorCode::io || error.code() == ErrorCode::limit_exceeded) throw error;
  return error.code() == ErrorCode::not_found || error.code() == ErrorCode::invalid_argument;
}

void check_cfis(const RenditionContext& rendition, std::span<const Facts> facts) {
  if (rendition.book == nullptr) return;
  std::optional<content::Locator> locator;
  for (std::size_t index = 0; index < facts.size(); ++index) {
    for (const Reference reference : facts[index].references) {
      if (!is_cfi_reference(reference)) continue;
      if (!locator) locator.emplace(strict_locator(*rendition.book, rendition.package));
      const std::string& path = rendition.package.manifest.items[index].target.path;
      check_cfi(*rendition.book, *locator, reference, rendition.findings.in(path));
    }
  }
}

}  // namespace octavo::checker
