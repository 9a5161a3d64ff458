#include "repair/container/recovered_files.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/unicode.hpp"
#include "edit/dublin_core.hpp"
#include "edit/upgrade/prolog.hpp"
#include "octavo/error.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "repair/mending.hpp"
#include "repair/package/file_types.hpp"

namespace octavo::repair {
namespace {

std::string with_xml_1_0(std::string text) {
  const std::size_t open = text.find_first_of("\"'", text.find("version"));
  if (!without_byte_order_mark(text).starts_with("<?xml ") || open >= text.find("?>")) return text;
  return text.replace(open + 1, text.find(text[open], open + 1) - open - 1, "1.0");
}

/// What reading goes by where bytes are not in the encoding that they claim.
std::string language_of(const Draft& draft) {
  const auto archive = archive_of(draft);
  return std::string(
      first_value(archive->read_package(archive->package_paths()[0]).metadata, "language"));
}

/// No value for a file that is beyond recovery, which must not hold up the others.
std::optional<xml::Document> recovered(const Draft& draft, const std::string& path,
                                       std::string_view language, recovery::Log& log) {
  try {
    return recovery::mend_xml(draft.read(path), path, draft.limits(), log, language);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged) throw;
    return std::nullopt;
  }
}

/// An image or a style sheet that the manifest only calls XML would be ruined.
bool is_no_markup(const Draft& draft, const std::string& path) {
  const std::string_view type = evident_media_type(draft, path);
  return !type.empty() && !type.ends_with("xml");
}

}  // namespace

void recover_files(Mending& mending, std::span<const std::string> paths) {
  if (paths.empty()) return;
  const std::string language = language_of(mending.draft);
  for (const std::string& path : paths) {
    if (is_no_markup(mending.draft, path)) continue;
    recovery::Log log;
    const auto document = recovered(mending.draft, path, language, log);
    if (!document) continue;
    const std::string text = declared_as_utf8(with_xml_1_0(std::string(document->text())));
    if (text == mending.draft.read(path)) continue;
    mending.draft.put(path, text);
    for (const Recovery& recovery : log.list()) mending.note(path, "{}", recovery.message);
    if (log.list().empty()) mending.note(path, "saved as XML 1.0 in UTF-8");
  }
}

}  // namespace octavo::repair
