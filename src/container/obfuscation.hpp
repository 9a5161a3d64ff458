#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace octavo::container {

/// The two ways in which fonts are obfuscated: that of EPUB 3.3 §4.4, and Adobe's older one.
enum class Obfuscation { idpf, adobe };

/// The method that an Algorithm attribute in encryption.xml names. No value for real encryption.
std::optional<Obfuscation> obfuscation_named(std::string_view algorithm);
std::string_view algorithm_of(Obfuscation method);

struct FontKey {
  std::string bytes;
  std::size_t reach = 0;  ///< How many bytes of the font it covers.

  /// Obfuscates `data`, which stands at `offset` in its font, or undoes that.
  void apply(std::span<char> data, std::uint64_t offset = 0) const;
};

/// No value if the method is Adobe's and the identifier is no UUID.
std::optional<FontKey> font_key(Obfuscation method, std::string_view identifier);

/// Whether `bytes` start like a TrueType, OpenType, WOFF or WOFF2 font.
bool has_font_signature(std::string_view bytes);

}  // namespace octavo::container
