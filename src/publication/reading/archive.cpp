#include "publication/reading/archive.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "base/unicode.hpp"
#include "container/inflate.hpp"
#include "container/zip_archive.hpp"
#include "octavo/publication.hpp"
#include "publication/reading/model_size.hpp"
#include "publication/recovery/find_packages.hpp"
#include "publication/recovery/mend_xml.hpp"

namespace octavo::reading {
namespace {

/// The identifiers that a font's key may have been made from, the right one first.
std::vector<std::string> identifiers_for_keys(const opf::Package& package) {
  constexpr std::size_t most_tried = 16;
  std::vector<std::string> identifiers;
  if (const opf::Meta* unique = package.unique_identifier())
    identifiers.emplace_back(unique->value);
  for (const opf::Meta* identifier : package.metadata.dc("identifier")) {
    if (identifiers.size() < most_tried) identifiers.emplace_back(identifier->value);
  }
  return identifiers;
}

bool yields_a_font(const container::FontKey& key, std::string head) {
  key.apply(head);
  return container::has_font_signature(head);
}

bool names_its_key(const xml::Element& encrypted_data) {
  const xml::Element* key = encrypted_data.child(xml::Ns::xmldsig, "KeyInfo");
  return key != nullptr && key->child(xml::Ns::xmldsig, "KeyName") != nullptr;
}

}  // namespace

Archive::Archive(const Opener& open, std::string_view rendition)
    : container_(open(log_)), links_(*container_) {
  container_xml_ = container::read_container_xml(meta_inf_document(container::container_xml_path));
  if (container_xml_.rootfiles.empty() && container_->find(rendition) != nullptr) {
    package_paths_.emplace_back(rendition);
  } else {
    package_paths_ = recovery::find_packages(*container_, container_xml_, links_, log_);
  }
  read_encryption();
}

xml::Document Archive::meta_inf_document(std::string_view path) const {
  if (container_->find(path) == nullptr) return {};
  return optional_document(path, RecoveryKind::package).value_or(xml::Document());
}

void Archive::read_encryption() {
  const auto encryption =
      container::read_encryption_xml(meta_inf_document(container::encryption_xml_path));
  for (const container::EncryptedFile& file : encryption.files) {
    const std::string_view url = file.reference->value("URI");
    const auto found = links_.find("", url, package_paths_.front());
    if (!found) continue;
    const std::string& path = found->entry->path;
    if (!found->exact) note_link(container::encryption_xml_path, url, path);
    algorithms_.emplace(path, file.algorithm.empty() ? "unknown" : file.algorithm);
    if (is_encrypted(path)) names_keys_ &= names_its_key(*file.element);
  }
}

const Archive::DefaultRendition& Archive::default_rendition() const {
  return default_rendition_.get([this] {
    const opf::Package package = read_package(package_paths_.front());
    const auto languages = package.metadata.dc("language");
    return DefaultRendition{identifiers_for_keys(package),
                            std::string(languages.empty() ? "" : languages.front()->value)};
  });
}

void Archive::note_link(std::string_view base_path, std::string_view url,
                        std::string_view path) const {
  log_.add(RecoveryKind::link, base_path, R"("{}" is taken to mean {})",
           url.substr(0, url.find('#')), path);
}

void Archive::verify(const container::Entry& entry, std::uint32_t crc) const {
  if (entry.crc.value_or(crc) == crc) return;
  log_.add(RecoveryKind::archive, entry.path,
           "it fails its checksum and may be damaged, but is read");
}

std::string Archive::verified_bytes(std::string_view path) const {
  std::string bytes = container_->read(path);
  verify(*container_->find(path), container::crc_of(bytes));
  return bytes;
}

std::string_view Archive::algorithm_of(std::string_view path) const {
  const std::string* algorithm = lookup(algorithms_, path);
  return algorithm == nullptr ? std::string_view() : *algorithm;
}

bool Archive::is_encrypted(std::string_view path) const {
  const std::string_view algorithm = algorithm_of(path);
  return !algorithm.empty() && !container::obfuscation_named(algorithm);
}

std::optional<std::string> Archive::protection() const {
  const auto encrypted = [this](const auto& file) { return is_encrypted(file.first); };
  if (std::ranges::none_of(algorithms_, encrypted)) return std::nullopt;
  if (container_->find("META-INF/license.lcpl") != nullptr) return "Readium LCP";
  if (container_->find("META-INF/sinf.xml") != nullptr) return "Apple FairPlay";
  if (names_keys_) return std::string(plain_xml_encryption);
  if (container_->find(container::rights_xml_path) != nullptr) return "Adobe ADEPT";
  return "unknown";
}

void Archive::require_clear(std::string_view path) const {
  if (!is_encrypted(path)) return;
  if (protection() == plain_xml_encryption) {
    fail(ErrorCode::protected_book,
         "{} is protected: it is encrypted, and `octavo decrypt` needs its key", path);
  }
  fail(ErrorCode::protected_book, "{} is protected: it is encrypted (DRM scheme: {})", path,
       *protection());
}

std::optional<container::FontKey> Archive::font_key(const container::Entry& entry) const {
  const auto method = container::obfuscation_named(algorithm_of(entry.path));
  if (!method) return std::nullopt;
  const std::string head = container_->open(entry)->take(4);
  // Multiple-Rendition Publications, "Resource obfuscation": every rendition has the key of the
  // default one.
  const auto& identifiers = default_rendition().identifiers;
  for (const std::string& identifier : identifiers) {
    auto key = container::font_key(*method, identifier);
    if (!key || !yields_a_font(*key, head)) continue;
    if (identifier != identifiers.front() && method == container::Obfuscation::idpf) {
      log_.add(RecoveryKind::font, entry.path,
               R"(it is obfuscated with "{}", which is not the unique identifier)", identifier);
    }
    return key;
  }
  if (container::has_font_signature(head)) {
    log_.add(RecoveryKind::font, entry.path, "it is listed as obfuscated, but stored plain");
    return std::nullopt;
  }
  // Files other than fonts may be obfuscated too, and have no signature to go by.
  return identifiers.empty() ? std::nullopt : container::font_key(*method, identifiers.front());
}

std::string Archive::document_bytes(std::string_view path) const {
  require_clear(path);
  std::string bytes = verified_bytes(path);
  if (const auto key = font_key(*container_->find(path))) key->apply(bytes);
  return bytes;
}

std::string_view Archive::encoding_hint(std::string_view bytes) const {
  // META-INF is read before there is a package to ask.
  if (package_paths_.empty() || is_utf8(bytes)) return {};
  return default_rendition().language;
}

xml::Document Archive::document(std::string_view path) const {
  std::string bytes = document_bytes(path);
  const std::string_view language = encoding_hint(bytes);
  return recovery::mend_xml(std::move(bytes), path, container_->limits(), log_, language);
}

void Archive::stream_document(std::string_view path,
                              const recovery::FreshHandlers& fresh_handlers) const {
  std::string bytes = document_bytes(path);
  const Limits& limits = container_->limits();
  if (recovery::stream_if_sound(bytes, fresh_handlers(), limits)) return;
  const std::string_view language = encoding_hint(bytes);
  const xml::Document mended = recovery::mend_xml(std::move(bytes), path, limits, log_, language);
  xml::parse(mended.text(), fresh_handlers(), limits);
}

std::uint64_t Archive::stored_size(std::string_view path) const {
  const container::Entry* entry = container_->find(path);
  if (entry == nullptr) return 0;
  const auto* zip = dynamic_cast<const container::ZipArchive*>(container_.get());
  return zip == nullptr ? entry->size : zip->central_header(*entry).compressed_size;
}

std::optional<xml::Document> Archive::optional_document(std::string_view path,
                                                        RecoveryKind kind) const {
  try {
    return document(path);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged && error.code() != ErrorCode::protected_book) throw;
    log_.add(kind, path, "it is passed over: {}", error.what());
    return std::nullopt;
  }
}

opf::Package Archive::read_package(const std::string& path) const {
  // EPUB 3.3 §4.2.6.3.2: a package document is never encrypted, whatever encryption.xml says.
  auto document = recovery::mend_xml(verified_bytes(path), path, container_->limits(), log_);
  if (document.root().name.local != "package") {
    fail(ErrorCode::not_epub, "it is not an EPUB: {} is no package document", path);
  }
  require_few_enough(document.root().descendants().size(), "elements in a package document",
                     container_->limits());
  opf::Package package = opf::read_package(std::move(document), path);
  if (package.version_text.empty()) {
    if (package.first_item_with("nav") == nullptr) package.version = EpubVersion::epub2;
    log_.add(RecoveryKind::metadata, path, "it states no version, and is read as EPUB {}",
             package.version == EpubVersion::epub2 ? 2 : 3);
  }
  return package;
}

}  // namespace octavo::reading
