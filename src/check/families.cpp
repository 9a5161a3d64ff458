#include <array>

#include "check/content/cfis.hpp"
#include "check/content/content.hpp"
#include "check/content/dtbook.hpp"
#include "check/content/handlers.hpp"
#include "check/family.hpp"
#include "check/markup/markup.hpp"
#include "check/musts/musts.hpp"
#include "check/overlay/overlay.hpp"
#include "check/profiles/profiles.hpp"
#include "check/style/style.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

bool is_dtbook(const ResourceContext& resource) {
  return resource.media_type == media_type::dtbook;
}
bool is_web_content(const ResourceContext& resource) { return !is_dtbook(resource); }
bool is_xhtml_or_svg(const ResourceContext& resource) {
  return !is_dtbook(resource) && !media_type::is_legacy_document(resource.media_type);
}
bool is_epub3_content(const ResourceContext& resource) {
  return resource.is_epub3() && is_xhtml_or_svg(resource);
}
bool is_epub3_navigation(const ResourceContext& resource) {
  return is_epub3_content(resource) && resource.is_navigation();
}

constexpr auto families = std::to_array<Family>({
    {.handler = fact_collector},
    {is_dtbook, dtbook_validator},
    {is_dtbook, dtbook_link_collector},
    {is_web_content, link_collector, check_across_documents},
    {is_web_content, style_validator},
    {is_xhtml_or_svg, markup_validator},
    {is_epub3_content, extension_checker},
    {is_epub3_content, dimension_checker},
    {.close = check_across_overlays},
    {is_epub3_content, profile_validator, check_profiles_across_documents,
     check_profile_of_lone_document},
    {.close = check_cfis},
    {is_epub3_content, markup_musts, check_musts_across_documents},
    {is_epub3_navigation, navigation_musts},
});

}  // namespace

std::span<const Family> standard_families() { return families; }

}  // namespace octavo::checker
