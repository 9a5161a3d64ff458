#include <string>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/navigation.hpp"
#include "check/catalogue/profiles.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/urls.hpp"
#include "container/container.hpp"
#include "content/references.hpp"
#include "repair/links/reference_removal.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/path.hpp"
#include "syntax/url.hpp"

namespace octavo::repair {
namespace {

void drop_dead_references(Mending& mending) {
  const FaultyReferences faulty(mending.faults);
  remove_references(mending, "which leads to nothing that a reader can be shown",
                    [&](const std::string& path, const content::UrlReference& reference) {
                      return faulty.includes(path, reference);
                    });
}

Prospect sure_outside_package(const Fault& fault) {
  return is_in_package(fault) || fault.path.starts_with(container::meta_inf_folder)
             ? Prospect::possible
             : Prospect::certain;
}

Prospect if_url_value(const Fault& fault) {
  return possible_if(is_one_of(fault[key::attribute],
                               {"cite", "data", "href", "poster", "src", "srcset", "xlink:href"}));
}

/// Such as the res: by which a style sheet names the fonts of one device.
Prospect if_of_no_web_scheme(const Fault& fault) {
  return possible_if(!is_one_of(scheme_of(fault[key::path]), {"", "http", "https"}));
}

Prospect if_data_url(const Fault& fault) {
  return possible_if(fault[key::path].starts_with("data:"));
}

}  // namespace

extern constexpr Repair remove_dead_reference{
    .name = "remove-dead-reference",
    .safety = Safety::thorough,
    .stage = Stage::unlisted_files,
    .summary =
        "Takes away a reference to what the book lacks. A link keeps its words, an image leaves "
        "its alt text, and a font, a style sheet or a script is no longer asked for.",
    .bad = R"(<a href="lost.xhtml">Notes</a> <img src="lost.png" alt="A map"/>)",
    .good = "<a>Notes</a> <span>A map</span>",
    .answers = {{rule::referenced_file_missing, sure_outside_package},
                {rule::invalid_url, sure_outside_package},
                {rule::file_url, sure_outside_package},
                {rule::url_leaves_container, sure_outside_package},
                {rule::query_in_relative_url, sure_outside_package},
                {rule::hyperlink_to_data_url},
                {rule::link_to_non_document},
                {rule::remote_nav_link},
                {rule::search_key_out_of_spine, perhaps},
                {rule::script_not_javascript, perhaps},
                {rule::svg_fragment_missing},
                {rule::referenced_file_not_in_manifest, if_of_no_web_scheme},
                {rule::foreign_resource_without_fallback, if_data_url},
                {rule::attribute_value_invalid, if_url_value}},
    .apply = drop_dead_references};

}  // namespace octavo::repair
