#include "check/content/semantics.hpp"

#include <cstdint>
#include <unordered_map>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/content.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

// The Structural Semantics Vocabulary 1.1, and the terms of the extension specifications.
constexpr std::string_view current_terms =
    "abstract acknowledgments afterword antonym-group appendix assessment backlink backmatter "
    "balloon bibliography biblioref bodymatter chapter colophon concluding-sentence conclusion "
    "condensed-entry contributors copyright-page cover covertitle credit credits dedication def "
    "dictentry dictionary division endnotes epigraph epilogue errata etymology example footnote "
    "footnotes foreword frontmatter fulltitle glossary glossdef glossref glossterm gram-info "
    "halftitle halftitlepage idiom imprimatur imprint index index-editor-note index-entry "
    "index-entry-list index-group index-headnotes index-legend index-locator index-locator-list "
    "index-locator-range index-term index-term-categories index-term-category "
    "index-xref-preferred index-xref-related introduction keyword landmarks learning-objective "
    "learning-resource loa loi lot lov noteref notice other-credits page-list pagebreak panel "
    "panel-group part part-of-speech part-of-speech-group part-of-speech-list "
    "phonetic-transcription phrase-group phrase-list preamble preface prologue pullquote qna "
    "region-based revision-history sense-group sense-list sound-area subtitle synonym-group "
    "text-area tip title titlepage toc topic-sentence tran tran-info volume";
constexpr std::string_view deprecated_terms =
    "annoref annotation biblioentry bridgehead endnote help marginalia note rearnote rearnotes "
    "sidebar subchapter warning";
/// HTML has elements for these.
constexpr std::string_view overlay_terms = "aside figure list list-item table table-cell table-row";

enum class Standing : std::uint8_t { current, deprecated, overlay, unknown };

Standing standing_of(std::string_view term) {
  static const auto standings = [] {
    std::unordered_map<std::string_view, Standing> map;
    for (const auto word : words(current_terms)) map.emplace(word, Standing::current);
    for (const auto word : words(deprecated_terms)) map.emplace(word, Standing::deprecated);
    for (const auto word : words(overlay_terms)) map.emplace(word, Standing::overlay);
    return map;
  }();
  const Standing* standing = lookup(standings, term);
  return standing != nullptr ? *standing : Standing::unknown;
}

}  // namespace

void check_semantics(const ResourceContext& resource, const Prefixes& prefixes,
                     std::string_view value, Span span) {
  const Findings& findings = resource.findings;
  for (const std::string_view word : words(value)) {
    const std::optional<Term> term = prefixes.resolve(word, span, findings);
    if (!term || term->vocabulary != Vocabulary::unprefixed) continue;
    switch (standing_of(term->name)) {
      case Standing::current:
        break;
      case Standing::deprecated:
        findings.add(rule::deprecated_epub_type, span, word);
        break;
      case Standing::overlay:
        if (resource.media_type == media_type::xhtml) {
          if (resource.media_type == media_type::smil) break;
          findings.add(rule::overlay_epub_type_in_content, span, word);
        }
        break;
      case Standing::unknown:
        findings.add(rule::unknown_epub_type, span, word);
        break;
    }
  }
}

}  // namespace octavo::checker
