#pragma once

#include <initializer_list>
#include <set>
#include <string>
#include <string_view>

#include <gtest/gtest.h>

#include "base/strings.hpp"
#include "check/markup/markup.hpp"
#include "publication/media_types.hpp"
#include "support/test_book.hpp"
#include "xml/parser.hpp"

namespace octavo::test {

struct MarkupCase {
  std::string_view markup;
  std::string_view rules;  ///< Their names in alphabetical order; empty if the markup is valid.
};

/// A document with a hole for the markup of each case. Its root declares the usual prefixes.
struct MarkupSetting {
  std::string_view before;
  std::string_view after;
  EpubVersion version = EpubVersion::epub3;
  Spec spec = Spec::epub33;

  [[nodiscard]] std::string rules_broken_by(std::string_view markup) const {
    std::string text = std::string(before).append(markup).append(after);
    const bool is_svg = text.starts_with("<svg");
    text.insert(
        is_svg ? 4 : 5,
        " xmlns='" + std::string(xml::uri_of(is_svg ? xml::Ns::svg : xml::Ns::xhtml)) +
            "' xmlns:h='http://www.w3.org/1999/xhtml' xmlns:s='http://www.w3.org/2000/svg'"
            " xmlns:m='http://www.w3.org/1998/Math/MathML' xmlns:x='urn:example:x'"
            " xmlns:epub='http://www.idpf.org/2007/ops' xmlns:xlink='http://www.w3.org/1999/xlink'"
            " xmlns:ssml='http://www.w3.org/2001/10/synthesis' "
            "xmlns:ev='http://www.w3.org/2001/xml-events'");
    CheckOptions options;
    options.spec = spec;
    options.usage = true;
    checker::FaultLog log(options);
    const checker::ResourceContext resource{
        .options = options,
        .version = version,
        .media_type = is_svg ? media_type::svg : media_type::xhtml,
        .findings = checker::Findings(log)};
    checker::Facts facts;
    const auto validator = checker::markup_validator(resource, facts);
    std::set<std::string_view> names;
    if (xml::parse(text, *validator, {})) names.insert("not-well-formed");
    for (const checker::Fault& fault : log.take_sorted()) names.insert(fault.rule->name);
    if (!names.empty() && spec == Spec::epub33) try_promises(text, is_svg);
    return join(names, " ");
  }

  /// Checking a whole book also tries what `fix` is promised to mend in it.
  void try_promises(const std::string& text, bool is_svg) const {
    SCOPED_TRACE(text.substr(text.find('>')));
    TestBook book = version == EpubVersion::epub3 ? minimal_book() : minimal_epub2();
    check(
        is_svg
            ? book.item("d", "d.svg", media_type::svg, text)
            : book.item("d", "d.xhtml", media_type::xhtml, text).spine(R"(<itemref idref="d"/>)"));
  }

  void expect(std::initializer_list<MarkupCase> cases) const {
    for (const auto& [markup, rules] : cases) EXPECT_EQ(rules_broken_by(markup), rules) << markup;
  }
};

inline constexpr MarkupSetting html_body{"<html><head><title>t</title></head><body>",
                                         "</body></html>"};
inline constexpr MarkupSetting html_head{"<html><head><title>t</title>", "</head><body/></html>"};

}  // namespace octavo::test
