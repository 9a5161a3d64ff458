#include "check/catalogue/collections.hpp"
#include "check/catalogue/profiles.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_faulty_collections(FaultyPackage& opf) {
  for (const opf::Collection* collection : opf.faulty(opf.package.collections)) {
    opf.splices.remove(*collection->element);
    opf.note_for_review(R"(removed the collection "{}", which is not what its role asks)",
                        collection->role);
  }
}

}  // namespace

extern constexpr Repair remove_collection{
    .name = "remove-collection",
    .safety = Safety::thorough,
    .stage = Stage::file_names,
    .summary =
        "Removes a collection that breaks the rules of its role. The files that it grouped stay.",
    .bad = R"(<collection role="index"><link href="style.css"/></collection>)",
    .good = "(no such collection)",
    .answers = {{rule::collection_misplaced, perhaps},
                {rule::collection_child_forbidden, perhaps},
                {rule::collection_part_missing, perhaps},
                {rule::index_resource_not_xhtml, perhaps},
                {rule::preview_resource_not_content, perhaps},
                {rule::preview_link_with_cfi, perhaps},
                {rule::dictionary_key_map_shared, perhaps},
                {rule::dictionary_resource_unknown, perhaps},
                {rule::dictionary_collection_with_several_key_maps, perhaps},
                {rule::dictionary_collection_without_key_map, perhaps},
                {rule::dictionary_resource_not_xhtml, perhaps},
                {rule::dictionary_language_missing, perhaps},
                {rule::dictionary_language_undeclared, perhaps},
                {rule::dictionary_content_missing, perhaps}},
    .apply = in_each_package<drop_faulty_collections>};

}  // namespace octavo::repair
