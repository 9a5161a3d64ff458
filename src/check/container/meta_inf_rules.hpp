#pragma once

#include <vector>

#include "check/container/entry_reader.hpp"
#include "check/context.hpp"

// The rules for the files in META-INF (EPUB 3.3 §4.2.6).
namespace octavo::checker {

/// Reads container.xml into `book`, and gives the package documents that it names, each once. If
/// there is none, or one is missing, the result is empty and a finding says why.
std::vector<const container::Entry*> find_package_documents(BookContext& book, EntryReader& reader);

/// Judges container.xml, encryption.xml and signatures.xml by the rules of `version`, and reads
/// encryption.xml into `book`.
void check_meta_inf(BookContext& book, EpubVersion version, EntryReader& reader);

/// A manifest item that encryption.xml lists, and whose content is therefore not checked.
void check_encrypted_resource(const ResourceContext& resource,
                              const container::EncryptedFile& encrypted,
                              const container::Entry& entry, EntryReader& reader);

}  // namespace octavo::checker
