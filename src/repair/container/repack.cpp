#include "check/catalogue/container.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void pack_afresh(Mending& mending) {
  mending.draft.repack();
  for (const Fault& fault : mending.faults)
    mending.note(fault.path, "packed afresh, because {}", checker::message_of(fault));
}

Prospect if_same_name(const Fault& fault) {
  return certain_if(fault[key::path] == fault[key::other_path]);
}

}  // namespace

extern constexpr Repair repack{
    .name = "repack",
    .stage = Stage::archive,
    .summary = "Writes the ZIP file afresh, with the mimetype file first and as it has to be.",
    .bad = "META-INF/container.xml, mimetype (compressed), ...",
    .good = "mimetype (stored), META-INF/container.xml, ...",
    .answers = {{rule::mimetype_compressed},
                {rule::mimetype_missing},
                {rule::mimetype_not_first},
                {rule::mimetype_with_extra_field},
                {rule::mimetype_wrong},
                {rule::file_name_with_dot_segment},
                {rule::zip_headers_disagree},
                {rule::zip_size_wrong},
                {rule::empty_folder},
                {rule::file_name_not_utf8, perhaps},
                {rule::file_name_duplicate, if_same_name},
                // Only salvaging shows whether there is a ZIP file behind whatever comes first.
                {rule::zip_signature_missing, perhaps}},
    .apply = pack_afresh};

}  // namespace octavo::repair
