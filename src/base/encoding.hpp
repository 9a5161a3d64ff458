#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace octavo {

/// A document as UTF-8, which is what every Span refers to. A byte-order mark stays in the text,
/// so that converting it back gives the bytes that were stored.
struct DecodedText {
  std::string text;
  /// How it was stored: "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", or the name that
  /// the document declares.
  std::string encoding = "UTF-8";
  /// False if that encoding is unknown or does not fit the bytes, which `text` then holds as is.
  /// Bytes that claim to be UTF-8 are not examined.
  bool converted = true;
};

/// Decodes XML or CSS by its first bytes, else by its XML declaration or @charset rule.
DecodedText decode_text(std::string bytes);

/// The encoding that a leading XML declaration or @charset rule names: a view into `text`.
std::optional<std::string_view> declared_encoding(std::string_view text);

/// No value if an encoding is unknown, or the text does not fit one of them.
std::optional<std::string> convert_encoding(std::string_view bytes, const std::string& from,
                                            const std::string& to);

}  // namespace octavo
