#include "check/xml_file.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "base/utf8_scan.hpp"
#include "check/catalogue/xml.hpp"
#include "check/prolog.hpp"
#include "xml/valid_utf8.hpp"

namespace octavo::checker {
namespace {

/// EPUBCheck reads on past bytes that are not UTF-8, so the verdict cannot hang on them. This gives
/// the text with a '?' for each, which keeps every span in place; no value if it has none.
std::optional<std::string> without_stray_bytes(const ResourceContext& resource,
                                               const DecodedText& source) {
  std::size_t at = valid_utf8_length(source.text);
  if (at == source.text.size() || !source.converted) return std::nullopt;
  resource.findings.add(rule::bytes_not_utf8, Span::between(at, at + 1));
  std::string text = source.text;
  while (at < text.size()) {
    text[at] = '?';
    at += valid_utf8_length(std::string_view(text).substr(at));
  }
  return text;
}

std::vector<xml::Handler*> after_prolog(PrologCheck& prolog,
                                        std::span<xml::Handler* const> handlers) {
  std::vector<xml::Handler*> all{&prolog};
  all.insert(all.end(), handlers.begin(), handlers.end());
  return all;
}

void report_syntax_error(const ResourceContext& resource, const PrologCheck& prolog,
                         std::string_view text, const std::optional<xml::SyntaxError>& error) {
  if (error && !prolog.gave_up()) {
    resource.findings.add(rule::xml_not_well_formed, error->span, error->reason,
                          is_blank(without_byte_order_mark(text)));
  }
}

}  // namespace

bool check_xml(const ResourceContext& resource, const DecodedText& source,
               std::span<xml::Handler* const> handlers) {
  PrologCheck prolog(resource, source);
  const std::optional<std::string> mended = without_stray_bytes(resource, source);
  const std::string_view text = mended ? *mended : source.text;
  const std::vector<xml::Handler*> all = after_prolog(prolog, handlers);
  const auto error = source.converted ? xml::parse_valid_utf8(text, all, resource.options.limits)
                                      : xml::parse(text, all, resource.options.limits);
  report_syntax_error(resource, prolog, source.text, error);
  return !error;
}

xml::Document check_xml_tree(const ResourceContext& resource, DecodedText source,
                             std::span<xml::Handler* const> handlers) {
  PrologCheck prolog(resource, source);
  if (auto mended = without_stray_bytes(resource, source)) source.text = std::move(*mended);
  auto document = xml::Document::parse(std::move(source.text), resource.options.limits,
                                       after_prolog(prolog, handlers));
  report_syntax_error(resource, prolog, document.text(), document.error());
  return document;
}

}  // namespace octavo::checker
