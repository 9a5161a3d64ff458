#include "epubcheck/document_survey.hpp"

#include <optional>
#include <utility>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "content/features.hpp"
#include "content/links.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_parser.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/path.hpp"
#include "syntax/percent_encoding.hpp"
#include "xml/parser.hpp"

namespace octavo::epubcheck {
namespace {

struct SurveyedFile {
  Survey& survey;
  const std::string& path;
  const Limits& limits;
  SurveyedItem& item = survey.items[path];

  void refer(std::string_view url) const {
    item.references.insert(reference_to(resolve_href(path, url)));
  }
  void refer_from_css(std::string_view text) const {
    for (const css::UrlUse& use : css::list_urls(text)) {
      if (!use.url.empty() && !use.url.starts_with('#')) refer(use.url);
    }
  }
};

class FontSurvey final : public css::Handler {
 public:
  explicit FontSurvey(const SurveyedFile& file) : file_(file) {}

  void at_rule(const css::AtRule& rule) override {
    if (rule.is("font-face") && rule.has_block) face_.emplace();
  }

  void declaration(const css::Declaration& declaration) override {
    if (!face_ || declaration.value.empty()) return;
    const css::Token& first = declaration.value[0];
    const std::string word(first.is(css::TokenKind::ident, "normal") ? "" : first.text);
    if (declaration.is("font-family")) face_->family = first.value();
    if (declaration.is("font-style")) face_->style = word;
    if (declaration.is("font-weight")) face_->weight = word;
    for (const css::UrlUse& use : css::list_urls(declaration.value)) {
      if (!resolve_href(file_.path, use.url).is_remote()) continue;
      face_->embedded = false;
      file_.survey.external_links.add(use.url);
    }
  }

  void end_block() override {
    if (face_ && !face_->family.empty() && file_.survey.font_names.insert(face_->name()).second) {
      file_.survey.fonts.push_back(*face_);
    }
    face_.reset();
  }

 private:
  const SurveyedFile& file_;
  std::optional<FontFace> face_;
};

void survey_style_sheet(const SurveyedFile& file, std::string_view text) {
  file.refer_from_css(text);
  FontSurvey fonts(file);
  css::parse_style_sheet(text, fonts, file.limits);
}

class MarkupSurvey final : public xml::Handler {
 public:
  MarkupSurvey(const SurveyedFile& file, bool counts_text)
      : file_(file), counts_text_(counts_text) {}

  void start(const xml::Tag& tag) override {
    if (content::feature_of(tag) == content::Feature::scripted || content::has_event_handler(tag))
      file_.item.scripted = true;
    if (tag.name.local == "style") style_.emplace();
    file_.refer_from_css(tag.value("style"));
    if (tag.name.ns == xml::Ns::ncx || tag.name.ns == xml::Ns::smil ||
        tag.name.ns == xml::Ns::dtbook) {
      if (tag.has("src")) file_.refer(tag.value("src"));
    }
    for (const content::Link& link : content::links_of(tag)) note(link);
  }

  void text(std::string_view text, Span /*span*/) override {
    if (style_) style_->append(text);
    while (counts_text_ && !text.empty())
      file_.survey.characters += take_code_point(text) > 0xFFFF ? 2 : 1;
  }

  void end(const xml::Name& /*name*/, Span /*span*/) override {
    if (style_) survey_style_sheet(file_, *std::exchange(style_, std::nullopt));
  }

 private:
  void note(const content::Link& link) {
    const std::string_view url = trim(link.url);
    if (link.use == content::Use::related || url.empty()) return;
    if (link.use == content::Use::hyperlink && !resolve_href(file_.path, url).is_local()) {
      file_.survey.external_links.add(url);
    } else {
      file_.refer(url);
    }
  }

  const SurveyedFile& file_;
  bool counts_text_;
  std::optional<std::string> style_;
};

}  // namespace

bool is_surveyed(std::string_view type) {
  return is_one_of(type, {media_type::xhtml, media_type::svg, media_type::css, media_type::ncx,
                          media_type::smil, media_type::dtbook});
}

void survey_document(Survey& survey, const std::string& path, std::string_view type,
                     std::string bytes, const Limits& limits) {
  const std::string text = decode_text(std::move(bytes)).text;
  const SurveyedFile file{survey, path, limits};
  if (type == media_type::css) return survey_style_sheet(file, text);
  MarkupSurvey markup(file, type == media_type::xhtml || type == media_type::svg);
  xml::parse(text, markup, limits);
}

std::string reference_to(const Href& target) {
  return (target.is_local() ? percent_encode_non_ascii(percent_encode_path(target.path))
                            : target.path) +
         (target.fragment
              ? '#' + percent_encode_non_ascii(replace_all(*target.fragment, " ", "%20"))
              : "");
}

}  // namespace octavo::epubcheck
