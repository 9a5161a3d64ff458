#include <map>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "content/references.hpp"
#include "syntax/css_urls.hpp"
#include "xml/parser.hpp"
#include "xml/splice.hpp"

namespace octavo::content {
namespace {

/// `url`, safe in a style element, whether or not that has a CDATA section.
std::string escape_for_style_element(std::string_view url) {
  std::string escaped = css::escape_url(url);
  for (const auto& [character, escape] : {std::pair{"&", "\\26 "}, {"<", "\\3c "}, {">", "\\3e "}})
    escaped = replace_all(escaped, character, escape);
  return escaped;
}

/// An instruction has no escapes that every reader resolves, but a URL has its own.
std::string escape_for_instruction(std::string_view url) {
  return replace_all(replace_all(replace_all(url, "\"", "%22"), "'", "%27"), ">", "%3E");
}

class ReferenceRewriter final : public xml::Handler {
 public:
  ReferenceRewriter(const ReferringFile& file, const Limits& limits,
                    const ReferenceRewrite& rewrite)
      : file_(file),
        rewrite_(rewrite),
        splices_(file.text),
        walker_(file.path, limits, [this](const UrlReference& found) { offer(found); }) {}

  void instruction(std::string_view target, std::string_view data, Span span) override {
    walker_.instruction(target, data, span);
  }

  void start(const xml::Tag& tag) override {
    walker_.start(tag);
    for (const auto& [attribute, value] : std::exchange(values_, {}))
      splices_.set_attribute(tag, attribute->name.qualified, value.apply());
  }

  void text(std::string_view text, Span span) override { walker_.text(text, span); }
  void end(const xml::Name& name, Span span) override { walker_.end(name, span); }

  void offer(const UrlReference& found) {
    const std::optional<std::string> url = rewrite_(found);
    if (!url || *url == found.url) return;
    switch (found.carrier) {
      case Carrier::attribute:
        values_.try_emplace(found.attribute, found.attribute->value)
            .first->second.replace(found.in_carrier, found.in_css ? css::escape_url(*url) : *url);
        break;
      case Carrier::instruction:
        splices_.replace(href_of_instruction(found.span), escape_for_instruction(*url));
        break;
      case Carrier::style_element:
        require_own_bytes(found);
        splices_.replace(found.span, escape_for_style_element(*url));
        break;
      case Carrier::style_sheet:
        splices_.replace(found.span, css::escape_url(*url));
        break;
    }
  }

  [[nodiscard]] std::optional<std::string> result() const {
    return splices_.empty() ? std::nullopt : std::optional(splices_.apply());
  }

 private:
  [[noreturn]] void fail_for_entity() const {
    fail(ErrorCode::damaged, "a URL in {} comes from an entity, and cannot be edited", file_.path);
  }

  /// Read from the text again, since the parser has normalised the line ends in the data.
  [[nodiscard]] Span href_of_instruction(Span instruction) const {
    constexpr std::string_view opening = "<?xml-stylesheet";
    const std::string_view written = instruction.in(file_.text);
    const auto href = written.starts_with(opening)
                          ? pseudo_attribute(written.substr(opening.size()), "href")
                          : std::nullopt;
    if (!href) fail_for_entity();
    const auto begin = static_cast<std::size_t>(href->data() - file_.text.data());
    return Span::between(begin, begin + href->size());
  }

  /// An entity at either end may stand for more than the URL, and one end may be in CDATA alone.
  void require_own_bytes(const UrlReference& found) const {
    const std::string_view written = found.span.in(file_.text);
    if (written == found.url) return;
    if (written.starts_with('&') || written.ends_with(';') || contains(written, "<![CDATA[") ||
        contains(written, "]]>"))
      fail_for_entity();
  }

  const ReferringFile& file_;
  const ReferenceRewrite& rewrite_;
  xml::Splices splices_;
  std::map<const xml::Attribute*, xml::Splices> values_;  ///< Of the tag that is being read.
  ReferenceWalker walker_;
};

}  // namespace

std::optional<std::string> rewrite_references(const ReferringFile& file, const Limits& limits,
                                              const ReferenceRewrite& rewrite) {
  ReferenceRewriter rewriter(file, limits, rewrite);
  if (file.is_css) {
    walk_references(file, limits, [&](const UrlReference& found) { rewriter.offer(found); });
  } else if (xml::parse(file.text, rewriter, limits)) {
    return std::nullopt;
  }
  return rewriter.result();
}

}  // namespace octavo::content
