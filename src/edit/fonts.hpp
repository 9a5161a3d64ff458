#pragma once

#include <span>
#include <string>
#include <string_view>

#include "container/meta_inf.hpp"
#include "container/obfuscation.hpp"
#include "edit/draft.hpp"

namespace octavo::edit {

/// The draft's encryption.xml; empty if it has none.
container::EncryptionXml read_encryption(const Draft& draft);

/// Throws Error if a file is encrypted, rather than obfuscated.
void require_clear(const Draft& draft);

/// Adds EncryptedData elements to encryption.xml, which is made if need be.
void add_encryption_entries(Draft& draft, std::span<const std::string> entries);

/// Takes some of its `files` out of the draft's `encryption`, which goes too if that is all of it.
void remove_encryption_entries(Draft& draft, const container::EncryptionXml& encryption,
                               std::span<const container::EncryptedFile* const> files);

/// Obfuscates the fonts at `paths` (EPUB 3.3 §4.4) and lists them in encryption.xml, but for those
/// that it lists already. Adobe's method gives way to EPUB's own if the identifier is no UUID.
void obfuscate_fonts(Draft& draft, std::span<const std::string> paths, std::string_view identifier,
                     container::Obfuscation method = container::Obfuscation::idpf);

/// Keeps the fonts that encryption.xml lists readable when the unique identifier changes. Those
/// under Adobe's method, which needs a UUID, change to EPUB's own if the new identifier is none.
void rekey_fonts(Draft& draft, std::string_view old_identifier, std::string_view new_identifier);

/// The same when another identifier goes, from which only Adobe's method may have taken its key.
void rekey_adobe_fonts(Draft& draft, std::string_view old_identifier,
                       std::string_view new_identifier);

}  // namespace octavo::edit
