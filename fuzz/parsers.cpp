// A target for each parser of ours.

#include <array>
#include <compare>
#include <utility>

#include "container/byte_source.hpp"
#include "container/stream.hpp"
#include "container/zip_archive.hpp"
#include "publication/audio.hpp"
#include "publication/image.hpp"
#include "publication/recovery/log.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "publication/recovery/salvage.hpp"
#include "seeds.hpp"
#include "support/xml_events.hpp"
#include "syntax/cfi.hpp"
#include "syntax/clock.hpp"
#include "syntax/css_parser.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/date.hpp"
#include "syntax/href.hpp"
#include "syntax/language_range.hpp"
#include "syntax/language_tag.hpp"
#include "syntax/media_fragment.hpp"
#include "syntax/media_query.hpp"
#include "syntax/media_type.hpp"
#include "syntax/path.hpp"
#include "syntax/prefixes.hpp"
#include "syntax/url.hpp"
#include "syntax/viewport.hpp"
#include "target.hpp"
#include "xml/tree.hpp"

namespace octavo::fuzz {
namespace {

void fuzz_values(std::string_view input) {
  if (const auto time = parse_clock_value(input)) {
    require(parse_clock_value(format_clock_value(*time)).has_value(), "a clock value reads back");
  }
  is_w3c_date(input);
  is_utc_timestamp(input);
  is_language_tag(input);
  language_matches(input.substr(0, input.size() / 2), input.substr(input.size() / 2));
  parse_media_fragment(input);
  media_type_essence(input);
  media_type_parameter(input, "codecs");
  starts_like_media_type(input);
  parse_prefixes(input);
  parse_property(input);
  const Viewport viewport = parse_viewport(input);
  static_cast<void>(viewport.pixels("width"));
  for (const ViewportProperty& property : viewport.properties) is_valid_dimension(property);
}

void fuzz_url(std::string_view input) {
  static const auto web = parse_url("https://example.org/a/b?c").url;
  static const auto file = parse_url("file:///C:/a/b").url;
  for (const auto& base : {std::optional<Url>(), web, file}) {
    const ParsedUrl parsed = parse_url(input, base ? &*base : nullptr);
    require(parsed.url || parsed.error, "a failure has a reason");
    if (parsed.error) require(!parsed.error->describe().empty(), "a reason has words");
    if (parsed.url) parse_url(parsed.url->serialize());
  }
  const Href href = resolve_href("EPUB/text/c1.xhtml", input);
  if (href.is_data()) static_cast<void>(href.data_media_type());
  resolve_href_against(href, input);
  relative_url("EPUB/text/c1.xhtml", href.path);
}

void fuzz_cfi(std::string_view input) {
  const cfi::Expression expression = cfi::parse(input, {});
  const std::string written = cfi::to_string(expression);
  bool reads_back = false;
  attempt([&] { reads_back = std::is_eq(cfi::compare(expression, cfi::parse(written, {}))); });
  require(reads_back, "a CFI reads back as the same place");
}

void fuzz_css(std::string_view input) {
  css::Handler idle;
  for (const css::UrlUse& use : css::list_urls(input)) {
    require(use.span.begin <= use.span.end && use.span.end <= input.size(), "a URL is in the text");
  }
  css::parse_style_sheet(input, idle, {});
  css::parse_declarations(input, idle, {});
}

void fuzz_media_query(std::string_view input) {
  css::could_match_media(input, {});
  css::Device device;
  device.state("width", "800px");
  css::matches_media(input, device, {});
  device.state("aspect-ratio", input);
}

void fuzz_media(std::string_view input) {
  const container::SharedBytes bytes = container::hold_bytes(std::string(input));
  media::read_image_info(*container::stream_of(bytes, 0, input.size()));
  media::read_audio_duration(*container::stream_of(bytes, 0, input.size()), input.size());
}

void fuzz_xml(std::string_view input) {
  recovery::Log log;
  const xml::Document mended = recovery::mend_xml(std::string(input), "c1.xhtml", {}, log);
  require(!xml::Document::parse(std::string(mended.text()), {}).error(),
          "a mended document is well-formed");
}

void fuzz_scanner(std::string_view input) {
  require(test::events_of(input) == test::events_by_expat_alone(input),
          "the fast path gives Expat's events");
}

void fuzz_scanner_findings(std::string_view input) {
  const test::TestBook book = input.size() % 2 == 0 ? test::minimal_book() : test::minimal_epub2();
  require(test::findings_with_chapter(book, input, false) ==
              test::findings_with_chapter(book, input, true),
          "the fast path leads to the same findings as Expat");
}

void read_every_entry(const container::Container& container) {
  for (const container::Entry& entry : container.entries()) {
    attempt([&] { require(container.read(entry).size() == entry.size, "an entry has its size"); });
    attempt([&] { container.open(entry)->skip(entry.size); });
  }
}

void fuzz_zip(std::string_view input) {
  const container::SharedBytes file = container::hold_bytes(std::string(input));
  attempt([&] { read_every_entry(*container::open_zip(file, {})); });
  recovery::Log log;
  read_every_entry(*recovery::salvage_zip(file, {}, log));
}

}  // namespace

std::span<const Target> parser_targets() {
  static constexpr auto targets = std::to_array<Target>({
      {"values", fuzz_values, value_seeds},
      {"url", fuzz_url, url_seeds},
      {"cfi", fuzz_cfi, cfi_seeds},
      {"css", fuzz_css, css_seeds},
      {"media-query", fuzz_media_query, media_query_seeds},
      {"media", fuzz_media, media_seeds},
      {"xml", fuzz_xml, xml_seeds},
      {"scanner", fuzz_scanner, xml_seeds},
      {"scanner-findings", fuzz_scanner_findings, chapter_seeds, Mutation::markup},
      {"zip", fuzz_zip, zip_seeds},
  });
  return targets;
}

}  // namespace octavo::fuzz
