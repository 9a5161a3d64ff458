#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/xml.hpp"
#include "repair/container/recovered_files.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void recover_markup(Mending& mending) { recover_files(mending, mending.faulty_paths()); }

Prospect unless_empty(const Fault& fault) { return possible_if(!fault[key::is_empty]); }

}  // namespace

extern constexpr Repair make_well_formed{
    .name = "make-well-formed",
    .stage = Stage::syntax,
    .summary =
        "Makes a file well-formed XML 1.0 in the right namespace, as a browser would read it.",
    .bad = "<P>Salt & pepper<br>",
    .good = "<p>Salt &amp; pepper<br/></p>",
    .answers = {{rule::xml_not_well_formed, unless_empty},
                {rule::xml_version_not_1_0},
                {rule::package_root_missing, perhaps},
                {rule::element_unknown, perhaps},
                {rule::oeb_document_type_expected, perhaps}},
    .apply = recover_markup,
    .reveals = true};

}  // namespace octavo::repair
