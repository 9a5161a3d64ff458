#include "epubcheck/document_survey.hpp"

#include <array>
#include <optional>
#include <utility>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/oddities/scripting.hpp"
#include "content/features.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_parser.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/path.hpp"
#include "syntax/percent_encoding.hpp"
#include "xml/parser.hpp"

namespace octavo::epubcheck {
namespace {

bool is_listed_by_epubcheck(const content::UrlReference& found) {
  using content::Use;
  if (found.use == Use::related || found.use == Use::base || found.use == Use::listed) return false;
  const std::string_view attribute = found.attribute != nullptr ? found.attribute->name.local : "";
  if (found.in_css && is_one_of(attribute, {"", "style"})) return !found.url.starts_with('#');
  return found.carrier != content::Carrier::instruction && attribute != "textref";
}

struct SurveyedFile {
  Survey& survey;
  const std::string& path;
  const Limits& limits;
  SurveyedItem& item = survey.items[path];

  void refer(const content::UrlReference& found) const {
    const std::string_view url = trim(found.url);
    if (url.empty() || !is_listed_by_epubcheck(found)) return;
    const Href target = found.target();
    if (found.use == content::Use::hyperlink && !target.is_local()) {
      survey.external_links.add(url);
    } else {
      item.references.insert(reference_to(target));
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

void survey_fonts(const SurveyedFile& file, std::string_view text) {
  FontSurvey fonts(file);
  css::parse_style_sheet(text, fonts, file.limits);
}

class MarkupSurvey final : public xml::Handler {
 public:
  MarkupSurvey(const SurveyedFile& file, bool counts_text)
      : file_(file), counts_text_(counts_text) {}

  void start(const xml::Tag& tag) override {
    if (checker::oddities::feature_known_to_epubcheck(tag) == content::Feature::scripted ||
        checker::oddities::has_handler_known_to_epubcheck(tag))
      file_.item.scripted = true;
    if (tag.name.local == "style") style_.emplace();
  }

  void text(std::string_view text, Span /*span*/) override {
    if (style_) style_->append(text);
    while (counts_text_ && !text.empty())
      file_.survey.characters += take_code_point(text) > 0xFFFF ? 2 : 1;
  }

  void end(const xml::Name& /*name*/, Span /*span*/) override {
    if (style_) survey_fonts(file_, *std::exchange(style_, std::nullopt));
  }

 private:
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
  const auto refer = [&](const content::UrlReference& found) { file.refer(found); };
  if (type == media_type::css) {
    content::walk_references({path, text, true}, limits, refer);
    survey_fonts(file, text);
    return;
  }
  content::ReferenceWalker references(path, limits, refer);
  MarkupSurvey markup(file, type == media_type::xhtml || type == media_type::svg);
  xml::parse(text, std::array<xml::Handler*, 2>{&references, &markup}, limits);
}

std::string reference_to(const Href& target) {
  return (target.is_local() ? percent_encode_non_ascii(percent_encode_path(target.path))
                            : target.path) +
         (target.fragment
              ? '#' + percent_encode_non_ascii(replace_all(*target.fragment, " ", "%20"))
              : "");
}

}  // namespace octavo::epubcheck
