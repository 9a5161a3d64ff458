#include <string>

#include "check/catalogue/references.hpp"
#include "check/catalogue/urls.hpp"
#include "content/references.hpp"
#include "repair/links/reference_removal.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void unembed_remote_resources(Mending& mending) {
  const FaultyReferences faulty(mending.faults);
  remove_references(mending, "as a part of the book, which it is not",
                    [&](const std::string& path, const content::UrlReference& reference) {
                      return reference.use != content::Use::hyperlink &&
                             faulty.includes(path, reference);
                    });
}

Prospect sure_if_in_content(const Fault& fault) {
  return is_in_package(fault) ? Prospect::possible : Prospect::certain;
}

}  // namespace

extern constexpr Repair link_remote_resource{
    .name = "link-remote-resource",
    .safety = Safety::thorough,
    .stage = Stage::unlisted_files,
    .summary =
        "Makes a link of an image or a frame that is on the web. A remote style sheet or script is "
        "no longer asked for. Nothing is fetched.",
    .bad = R"(<img src="https://example.org/map.png" alt="A map"/>)",
    .good = R"(<a href="https://example.org/map.png">A map</a>)",
    .answers = {{rule::remote_resource, sure_if_in_content}, {rule::remote_url_in_epub2_style}},
    .apply = unembed_remote_resources};

}  // namespace octavo::repair
