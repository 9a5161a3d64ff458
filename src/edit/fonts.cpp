#include "edit/fonts.hpp"

#include <utility>
#include <vector>

#include "base/fail.hpp"
#include "container/obfuscation.hpp"
#include "syntax/path.hpp"
#include "xml/escape.hpp"

namespace octavo::edit {
namespace {

using container::encryption_xml_path;
using container::Obfuscation;

void rekey_listed(Draft& draft, bool only_adobe, std::string_view old_identifier,
                  std::string_view new_identifier) {
  if (old_identifier == new_identifier) return;
  const container::EncryptionXml encryption = read_encryption(draft);
  xml::Splices splices(encryption.document.text());
  for (const container::EncryptedFile& file : encryption.files) {
    const auto method = container::obfuscation_named(file.algorithm);
    if (!method || !draft.has(file.path) || encryption.find(file.path) != &file) continue;
    if (only_adobe && method != Obfuscation::adobe) continue;
    const auto old_key = container::font_key(*method, old_identifier);
    if (!old_key) continue;
    std::string font = draft.read(file.path);
    old_key->apply(font);
    // Adobe's key may come from another identifier than the unique one, and that is still there.
    if (method == Obfuscation::adobe && !container::has_font_signature(font)) continue;

    auto new_key = container::font_key(*method, new_identifier);
    if (!new_key) {
      new_key = container::font_key(Obfuscation::idpf, new_identifier);
      splices.set_attribute(*file.element->child(xml::Ns::xmlenc, "EncryptionMethod"), "Algorithm",
                            container::algorithm_of(Obfuscation::idpf));
    }
    new_key->apply(font);
    draft.put(file.path, std::move(font));
  }
  draft.apply(encryption_xml_path, splices);
}

}  // namespace

container::EncryptionXml read_encryption(const Draft& draft) {
  if (!draft.has(encryption_xml_path)) return {};
  return container::read_encryption_xml(draft.parse(encryption_xml_path));
}

void require_clear(const Draft& draft) {
  const container::EncryptionXml encryption = read_encryption(draft);
  for (const container::EncryptedFile& file : encryption.files) {
    if (draft.has(file.path) && !container::obfuscation_named(file.algorithm)) {
      fail(ErrorCode::protected_book, "the book is protected: {} is encrypted", file.path);
    }
  }
}

void add_encryption_entries(Draft& draft, std::span<const std::string> entries) {
  if (entries.empty()) return;
  if (!draft.has(encryption_xml_path)) {
    draft.put(encryption_xml_path, R"(<?xml version="1.0" encoding="UTF-8"?>
<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
</encryption>
)");
  }
  const xml::Document document = draft.parse(encryption_xml_path);
  xml::Splices splices(document.text());
  for (const std::string& entry : entries) splices.append_child(document.root(), entry);
  draft.apply(encryption_xml_path, splices);
}

void remove_encryption_entries(Draft& draft, const container::EncryptionXml& encryption,
                               std::span<const container::EncryptedFile* const> files) {
  if (files.empty()) return;
  if (files.size() == encryption.document.root().children.size()) {
    draft.remove(encryption_xml_path);
    return;
  }
  xml::Splices splices(encryption.document.text());
  for (const container::EncryptedFile* file : files) splices.remove(*file->element);
  draft.apply(encryption_xml_path, splices);
}

void obfuscate_fonts(Draft& draft, std::span<const std::string> paths, std::string_view identifier,
                     Obfuscation method) {
  constexpr std::string_view entry = R"(<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#">
  <EncryptionMethod Algorithm="{}"/>
  <CipherData><CipherReference URI="{}"/></CipherData>
</EncryptedData>)";
  const container::EncryptionXml encryption = read_encryption(draft);
  if (!container::font_key(method, identifier)) method = Obfuscation::idpf;
  const container::FontKey key = *container::font_key(method, identifier);
  std::vector<std::string> entries;
  for (const std::string& path : paths) {
    if (encryption.find(path) != nullptr) continue;
    std::string font = draft.read(path);
    key.apply(font);
    draft.put(path, std::move(font));
    entries.push_back(fmt::format(entry, container::algorithm_of(method),
                                  xml::escape(percent_encode_path(path))));
  }
  add_encryption_entries(draft, entries);
}

void rekey_fonts(Draft& draft, std::string_view old_identifier, std::string_view new_identifier) {
  rekey_listed(draft, false, old_identifier, new_identifier);
}

void rekey_adobe_fonts(Draft& draft, std::string_view old_identifier,
                       std::string_view new_identifier) {
  rekey_listed(draft, true, old_identifier, new_identifier);
}

}  // namespace octavo::edit
