#include "check/catalogue/ncx.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void copy_identifier_to_ncx(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& ncx, const xml::Element& meta, const Fault& fault) {
    ncx.splices().set_attribute(meta, "content", fault[key::other_value]);
    mending.note(ncx.path(), R"(set dtb:uid to the book's identifier, "{}")",
                 fault[key::other_value]);
  });
}

}  // namespace

extern constexpr Repair set_ncx_identifier{
    .name = "set-ncx-identifier",
    .stage = Stage::ncx,
    .summary = "Copies the book's identifier into the NCX.",
    .bad = R"(<meta name="dtb:uid" content="an earlier one"/>)",
    .good = R"(<meta name="dtb:uid" content="urn:isbn:9780141439587"/>)",
    .answers = {{rule::ncx_identifier_mismatch}},
    .apply = copy_identifier_to_ncx};

}  // namespace octavo::repair
