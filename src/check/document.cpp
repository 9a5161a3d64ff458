#include "check/document.hpp"

#include <utility>

#include "check/content/content.hpp"
#include "check/musts/musts.hpp"
#include "check/overlay/overlay.hpp"
#include "check/profiles/profiles.hpp"
#include "check/style/style.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {

bool has_document_rules(std::string_view type, EpubVersion version) {
  using namespace media_type;
  return is_one_of(type, {xhtml, css, svg, ncx, dtbook}) ||
         (version == EpubVersion::epub3 ? is_one_of(type, {smil, search_key_map})
                                        : is_legacy_document(type));
}

void check_document(const ResourceContext& resource, std::string bytes, Facts& facts) {
  DecodedText source = decode_text(std::move(bytes));
  const std::string_view type = resource.media_type;
  if (type == media_type::css) {
    check_style_sheet_bytes(resource, source);
    check_style_sheet(resource, source, facts);
  } else if (type == media_type::ncx) {
    check_ncx(resource, std::move(source), facts);
  } else if (type == media_type::smil) {
    check_overlay(resource, source, facts);
  } else if (type == media_type::search_key_map) {
    check_search_key_map(resource, source, facts);
  } else {
    check_content_document(resource, source, facts);
  }
}

}  // namespace octavo::checker
