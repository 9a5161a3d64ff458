#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/xml.hpp"
#include "container/container.hpp"
#include "container/meta_inf.hpp"
#include "edit/fonts.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

void drop_entries_of_absent_files(Mending& mending) {
  const std::string_view path = container::encryption_xml_path;
  if (is_blank(mending.draft.read_text(path)) ||
      mending.draft.parse(path).root().children.empty()) {
    mending.draft.remove(path);
    return mending.note(path, "removed, as it lists nothing");
  }
  const container::EncryptionXml encryption = read_encryption(mending.draft);
  std::vector<const container::EncryptedFile*> absent;
  StringSet names;
  for (const std::string& each : mending.draft.paths()) names.insert(to_lower(file_name_of(each)));
  for (const container::EncryptedFile& file : encryption.files) {
    // It may mean any of several namesakes, which then must not pass for plain.
    if (names.contains(to_lower(file_name_of(file.path)))) continue;
    absent.push_back(&file);
    mending.note(path, "removed the entry for {}, which is absent", file.path);
  }
  remove_encryption_entries(mending.draft, encryption, absent);
}

Prospect if_in_encryption_xml(const Fault& fault) {
  return possible_if(fault.path == container::encryption_xml_path);
}

}  // namespace

extern constexpr Repair remove_encryption_entry{
    .name = "remove-encryption-entry",
    .stage = Stage::unlisted_files,
    .summary =
        "Removes from encryption.xml the fonts that were taken out of the book, and that file "
        "itself once it lists nothing.",
    .bad = R"(<CipherReference URI="fonts/removed.otf"/>)",
    .good = "(no such entry)",
    .answers = {{rule::encrypted_file_missing, perhaps},
                {rule::element_incomplete, if_in_encryption_xml},
                {rule::xml_not_well_formed, if_in_encryption_xml}},
    .apply = drop_entries_of_absent_files};

}  // namespace octavo::repair
