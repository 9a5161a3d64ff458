#include "container/obfuscation.hpp"

#include <utility>

#include "base/digest.hpp"
#include "base/strings.hpp"

namespace octavo::container {
namespace {

// EPUB 3.3 §4.4.3: the SHA-1 digest of the identifier without its whitespace.
FontKey idpf_key(std::string_view identifier) {
  const std::string text = join(words(identifier), "");
  const std::string digest = digest_of(DigestMethod::sha1, text);
  return {.bytes = {digest.begin(), digest.end()}, .reach = 1040};
}

// The sixteen bytes of the UUID.
std::optional<FontKey> adobe_key(std::string_view identifier) {
  identifier = trim(identifier);
  const std::string digits = replace_all(identifier.substr(identifier.rfind(':') + 1), "-", "");
  if (digits.size() != 32) return std::nullopt;
  FontKey key{.reach = 1024};
  for (std::size_t i = 0; i < digits.size(); i += 2) {
    const int high = hex_value(digits[i]);
    const int low = hex_value(digits[i + 1]);
    if (high < 0 || low < 0) return std::nullopt;
    key.bytes += static_cast<char>(high * 16 + low);
  }
  return key;
}

}  // namespace

std::string_view algorithm_of(Obfuscation method) {
  return method == Obfuscation::idpf ? "http://www.idpf.org/2008/embedding"
                                     : "http://ns.adobe.com/pdf/enc#RC";
}

std::optional<Obfuscation> obfuscation_named(std::string_view algorithm) {
  for (const Obfuscation method : {Obfuscation::idpf, Obfuscation::adobe}) {
    if (algorithm == algorithm_of(method)) return method;
  }
  return std::nullopt;
}

void FontKey::apply(std::span<char> data, std::uint64_t offset) const {
  for (std::size_t i = 0; i < data.size() && offset + i < reach; ++i) {
    data[i] = static_cast<char>(data[i] ^ bytes[(offset + i) % bytes.size()]);
  }
}

std::optional<FontKey> font_key(Obfuscation method, std::string_view identifier) {
  return method == Obfuscation::idpf ? idpf_key(identifier) : adobe_key(identifier);
}

bool has_font_signature(std::string_view bytes) {
  using namespace std::string_view_literals;
  return is_one_of(bytes.substr(0, 4),
                   {"\0\1\0\0"sv, "OTTO", "true", "typ1", "ttcf", "wOFF", "wOF2"});
}

}  // namespace octavo::container
