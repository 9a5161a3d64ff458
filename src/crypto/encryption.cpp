#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <utility>

#include "base/fail.hpp"
#include "container/deflate.hpp"
#include "container/inflate.hpp"
#include "crypto/cipher.hpp"
#include "edit/fonts.hpp"
#include "edit/package_editor.hpp"
#include "edit/save.hpp"
#include "octavo/crypto.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"
#include "xml/escape.hpp"

namespace octavo::crypto {
namespace {

using edit::Draft;

constexpr std::string_view encrypted_data_template =
    R"(<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#">
  <EncryptionMethod Algorithm="{}"/>
  <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#">{}</KeyInfo>
  <CipherData><CipherReference URI="{}"/></CipherData>{}
</EncryptedData>)";

constexpr std::string_view compression_template = R"(
  <EncryptionProperties>
    <EncryptionProperty>
      <Compression xmlns="http://www.idpf.org/2016/encryption#compression" Method="{}" OriginalLength="{}"/>
    </EncryptionProperty>
  </EncryptionProperties>)";

/// Keeps count of the bytes that have to be in memory at once.
class Allowance {
 public:
  explicit Allowance(const Limits& limits) : limit_(limits.parsed_size), left_(limit_) {}

  void spend(std::uint64_t size) {
    if (size > std::min(left_, most_for_xmlsec))
      refuse("what is to be encrypted or decrypted", "parsed-size", limit_);
    left_ -= size;
  }

  std::string read(const Draft& draft, std::string_view path) {
    spend(draft.size_of(path));
    return draft.open(path)->take(draft.size_of(path));
  }

 private:
  static constexpr std::uint64_t most_for_xmlsec = std::uint64_t{1} << 30;  // it counts in int

  std::uint64_t limit_;
  std::uint64_t left_;
};

// EPUB 3.3 §4.2.6.3.2.2: what a codec has compressed is left as it is.
bool is_worth_compressing(std::string_view path) {
  const std::string_view type = media_type::by_extension(path);
  return type == media_type::svg ||
         !(media_type::is_image(type) || media_type::is_audio(type) || media_type::is_video(type));
}

void encrypt_files(Draft& draft, const SecretKey& key) {
  const std::string_view cipher = cipher_for(key.bytes);
  const std::vector<std::string> packages = edit::package_paths(draft);
  edit::require_clear(draft);
  // EPUB 2 has no way to say that a file was compressed.
  const bool may_compress = edit::PackageEditor(draft, packages.front()).is_epub3();
  const container::EncryptionXml encryption = edit::read_encryption(draft);
  Allowance allowance(draft.limits());
  std::vector<std::string> entries;
  for (const std::string& path : draft.paths()) {
    const bool stays_clear = path == container::mimetype_path ||
                             path.starts_with(container::meta_inf_folder) ||
                             std::ranges::count(packages, path) > 0;
    if (stays_clear || encryption.find(path) != nullptr || draft.size_of(path) == 0) continue;
    const std::string clear = allowance.read(draft, path);
    const std::string deflated =
        may_compress && is_worth_compressing(path) ? container::deflate_whole(clear) : "";
    const bool compressed = !deflated.empty() && deflated.size() < clear.size();
    draft.put(path, encipher(cipher, key.bytes, compressed ? deflated : clear));
    const std::string compression =
        may_compress ? fmt::format(compression_template, compressed ? 8 : 0, clear.size()) : "";
    entries.push_back(fmt::format(encrypted_data_template, cipher,
                                  xml::text_element("KeyName", {}, key.name),
                                  xml::escape(percent_encode_path(path)), compression));
  }
  edit::add_encryption_entries(draft, entries);
}

/// A scheme of DRM says in the KeyInfo how to come by the key; a key of one's own has only a name.
bool has_plain_key(const container::EncryptedFile& file) {
  const xml::Element* info = file.element->child(xml::Ns::xmldsig, "KeyInfo");
  return is_aes(file.algorithm) &&
         (info == nullptr || std::ranges::all_of(info->children, [](const xml::Element& child) {
            return child.name.local == "KeyName";
          }));
}

std::optional<std::string> decompress(std::string data, const container::EncryptedFile& file,
                                      Allowance& allowance) {
  const auto compression = file.element->descendants_named(xml::Ns::compression, "Compression");
  if (compression.empty()) return data;
  const std::string_view length = compression.front()->value("OriginalLength");
  std::uint64_t size = 0;
  std::from_chars(length.data(), length.data() + length.size(), size);
  if (compression.front()->value("Method") != "8")
    return data.size() == size ? std::optional(std::move(data)) : std::nullopt;
  allowance.spend(size - std::min<std::uint64_t>(size, data.size()));
  return container::inflate_whole(data, size);
}

void decrypt_files(Draft& draft, const SecretKey& key) {
  cipher_for(key.bytes);       // refuses what is no key
  edit::package_paths(draft);  // and what is no book
  const container::EncryptionXml encryption = edit::read_encryption(draft);
  const bool licensed = draft.has("META-INF/license.lcpl") || draft.has("META-INF/sinf.xml");
  Allowance allowance(draft.limits());
  std::vector<const container::EncryptedFile*> cleared;
  for (const container::EncryptedFile& file : encryption.files) {
    if (container::obfuscation_named(file.algorithm) || !draft.has(file.path)) continue;
    if (licensed || !has_plain_key(file)) {
      fail(ErrorCode::protected_book,
           "{} is protected by a DRM scheme or a cipher other than AES, which Octavo does not open",
           file.path);
    }
    auto clear = decipher(file.algorithm, key.bytes, allowance.read(draft, file.path));
    if (clear) clear = decompress(std::move(*clear), file, allowance);
    if (!clear)
      fail(ErrorCode::protected_book, "cannot decrypt {}: the key is wrong, or the file is damaged",
           file.path);
    draft.put(file.path, std::move(*clear));
    cleared.push_back(&file);
  }
  edit::remove_encryption_entries(draft, encryption, cleared);
}

}  // namespace
}  // namespace octavo::crypto

namespace octavo {

WriteResult encrypt(const Source& book, const SecretKey& key, const Destination& destination,
                    const Limits& limits) {
  edit::Draft draft = edit::open_draft(book, destination, limits);
  crypto::encrypt_files(draft, key);
  return edit::save(draft, destination, book);
}

WriteResult encrypt(const std::filesystem::path& book, const SecretKey& key,
                    const Destination& destination, const Limits& limits) {
  return encrypt(Source(book), key, destination, limits);
}

WriteResult decrypt(const Source& book, const SecretKey& key, const Destination& destination,
                    const Limits& limits) {
  edit::Draft draft = edit::open_draft(book, destination, limits);
  crypto::decrypt_files(draft, key);
  return edit::save(draft, destination, book);
}

WriteResult decrypt(const std::filesystem::path& book, const SecretKey& key,
                    const Destination& destination, const Limits& limits) {
  return decrypt(Source(book), key, destination, limits);
}

}  // namespace octavo
