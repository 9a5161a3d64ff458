#include "check/container/zip_file.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "base/byte_order.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/container.hpp"
#include "check/container/entry_reader.hpp"
#include "check/musts/musts.hpp"
#include "container/entry_name.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::checker {
namespace {

/// The first field in which the two headers of an entry differ.
std::optional<ZipField> differing_field(const container::ZipHeader& local,
                                        const container::CentralHeader& central) {
  if (local.name != central.name) return ZipField::name;
  if (local.method != central.method) return ZipField::method;
  if ((local.flags & container::zip::descriptor_flag) != 0) return {};  // the rest follows the data
  if (local.crc != central.crc) return ZipField::checksum;
  const bool same_size = local.size == central.size || local.size == central.misstated_size;
  if (!same_size || local.compressed_size != central.compressed_size) return ZipField::size;
  return {};
}

/// The rules for file names see them resolved. One example of dot segments stands for all.
void check_names_as_stored(const container::ZipArchive& archive, const Findings& findings) {
  bool has_example = false;
  for (const container::Entry& entry : archive.entries()) {
    const std::string& name = archive.central_header(entry).name;
    const container::ResolvedName resolved = container::resolve_entry_name(name);
    if (resolved.leads_out) {
      if (name != entry.path && !entry.is_folder())
        findings.add(rule::file_name_escapes, nowhere, name);
    } else if (resolved.path != name && !std::exchange(has_example, true)) {
      findings.add(rule::file_name_with_dot_segment, nowhere, name);
    }
  }
}

}  // namespace

void check_zip_start(const container::ByteSource& file, const Findings& findings) {
  constexpr std::size_t name_at = container::zip::local_header_size;
  constexpr std::size_t size = name_at + container::mimetype_path.size() + media_type::epub.size();
  if (file.size() < size) return findings.add(rule::zip_too_short, nowhere, file.size());

  const std::string start = file.read(0, size);
  const bool name_fits = little_endian(start, name_at - 4, 2) == container::mimetype_path.size();
  const std::uint64_t extra_size = little_endian(start, name_at - 2, 2);
  if (start[0] != 'P' && start[1] != 'K') {
    findings.add(rule::zip_signature_missing, nowhere);
  } else if (name_fits && extra_size != 0) {
    findings.add(rule::mimetype_with_extra_field, nowhere, extra_size);
  } else if (!name_fits || !start.substr(name_at).starts_with(container::mimetype_path)) {
    findings.add(rule::mimetype_not_first, nowhere);
  }
}

bool check_zip_directory(const container::ZipArchive& archive, const Findings& findings) {
  bool readable = true;
  for (const container::CentralHeader& header : archive.directory().headers) {
    if (!is_utf8(header.name)) {
      findings.add(rule::file_name_not_utf8, nowhere, header.name);
    } else if ((header.flags & container::zip::encrypted_flag) != 0) {
      findings.add(rule::zip_entry_with_password, nowhere, header.name);
    } else if (header.method != container::zip::stored &&
               header.method != container::zip::deflated) {
      findings.add(rule::zip_method_unknown, nowhere, header.name, header.method);
    } else {
      continue;
    }
    readable = false;
  }
  check_names_as_stored(archive, findings);
  return readable;
}

void check_local_header(const container::ZipArchive& archive, const container::Entry& entry,
                        const Findings& findings) {
  const container::CentralHeader& header = archive.central_header(entry);
  if (header.misstated_size) {
    findings.in(entry.path).add(rule::zip_size_wrong, nowhere, header.size, *header.misstated_size);
  }
  const container::LocalHeader local = archive.local_header(entry);
  check_zip_version(local, findings);
  const auto field = differing_field(local, header);
  if (field) findings.in(entry.path).add(rule::zip_headers_disagree, nowhere, *field);
}

void check_mimetype_file(const container::Container& container, const Findings& findings) {
  const auto* archive = dynamic_cast<const container::ZipArchive*>(&container);
  const container::Entry* entry = container.find(container::mimetype_path);
  if (entry == nullptr) {
    // The start of a ZIP file has told as much.
    if (archive == nullptr)
      findings.in(container::mimetype_path).add(rule::mimetype_missing, nowhere);
    return;
  }
  constexpr std::size_t enough_to_show = 60;
  report_damage(findings.in(entry->path), rule::zip_entry_damaged, [&] {
    const std::string content = container.open(*entry)->take(enough_to_show);
    if (content != media_type::epub) findings.add(rule::mimetype_wrong, nowhere, content);
  });
  if (archive != nullptr && archive->central_header(*entry).method != container::zip::stored) {
    findings.add(rule::mimetype_compressed, nowhere);
  }
}

void check_file_extension(std::string_view file_name, EpubVersion version,
                          const Findings& findings) {
  const std::string_view extension = extension_of(file_name);
  if (extension.empty() || extension == "epub") return;
  if (equals_ignoring_case(extension, "epub")) {
    findings.add(rule::extension_not_lower_case, nowhere, extension);
  } else if (version == EpubVersion::epub2) {
    findings.add(rule::extension_not_epub2, nowhere, extension);
  } else {
    findings.add(rule::extension_unusual, nowhere, extension);
  }
}

}  // namespace octavo::checker
