#include <string_view>

#include "check/catalogue/metadata.hpp"
#include "publication/extensions.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void type_links(FaultyPackage& opf) {
  for (const opf::Link* link : opf.faulty(opf.package.metadata.links)) {
    const std::string_view type = media_type::by_extension(link->target.path);
    if (type == media_type::unknown || type == link->media_type) continue;
    opf.splices.set_attribute(*link->element, "media-type", type);
    opf.note("gave the link to {} the media type {}", link->target.path, type);
  }
}

}  // namespace

extern constexpr Repair set_link_type{
    .name = "set-link-type",
    .stage = Stage::metadata,
    .summary = "Gives a link in the metadata the media type that the name of its file shows.",
    .bad = R"(<link rel="record" href="onix.xml"/>)",
    .good = R"(<link rel="record" href="onix.xml" media-type="application/xml"/>)",
    .answers = {{rule::local_link_without_media_type, perhaps},
                {rule::link_relationship_needs_media_type, perhaps},
                {rule::voicing_not_audio, perhaps}},
    .apply = in_each_package<type_links>};

}  // namespace octavo::repair
