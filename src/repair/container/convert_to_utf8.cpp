#include <string>
#include <vector>

#include "base/encoding.hpp"
#include "check/catalogue/style.hpp"
#include "check/catalogue/xml.hpp"
#include "edit/upgrade/prolog.hpp"
#include "publication/recovery/legacy_text.hpp"
#include "repair/container/recovered_files.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void recode_style_sheet(Mending& mending, const std::string& path) {
  const std::string bytes = mending.draft.read(path);
  const std::string text = declared_as_utf8(recovery::from_mixed_bytes(decode_text(bytes).text));
  if (text == bytes) return;
  mending.draft.put(path, text);
  mending.note(path, "saved in UTF-8");
}

void recode_files(Mending& mending) {
  std::vector<std::string> documents;
  for (const std::string& path : mending.faulty_paths()) {
    if (mending.has_fault(path, rule::css_in_utf16) ||
        mending.has_fault(path, rule::css_encoding)) {
      recode_style_sheet(mending, path);
    } else {
      documents.push_back(path);
    }
  }
  recover_files(mending, documents);
}

}  // namespace

extern constexpr Repair convert_to_utf8{
    .name = "convert-to-utf8",
    .stage = Stage::syntax,
    .summary = "Saves a document or a style sheet in UTF-8, and makes it say so.",
    .bad = R"(<?xml version="1.0" encoding="ISO-8859-1"?>)",
    .good = R"(<?xml version="1.0" encoding="UTF-8"?>)",
    .answers = {{rule::xml_in_utf16},
                {rule::xhtml_in_utf16},
                {rule::xml_encoding_not_unicode},
                {rule::bytes_not_utf8, perhaps},
                {rule::css_in_utf16},
                {rule::css_encoding}},
    .apply = recode_files,
    .reveals = true};

}  // namespace octavo::repair
