#include "base/encoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <utility>

#include <iconv.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view bytes;
  std::string_view encoding;
};

// XML 1.0 appendix F.1. The longer of two signatures that start alike comes first.
constexpr std::array<Signature, 11> signatures{{
    {byte_order_mark, "UTF-8"},
    {"\x00\x00\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE\x00\x00"sv, "UTF-32LE"},
    {"\x00\x00\x00<"sv, "UTF-32BE"},
    {"<\x00\x00\x00"sv, "UTF-32LE"},
    {"\xFE\xFF"sv, "UTF-16BE"},
    {"\xFF\xFE"sv, "UTF-16LE"},
    {"\x00<"sv, "UTF-16BE"},
    {"<\x00"sv, "UTF-16LE"},
    {"\x00@"sv, "UTF-16BE"},
    {"@\x00"sv, "UTF-16LE"},
}};

std::optional<std::string_view> leading_quoted(std::string_view text) {
  text = trim(text);
  if (!text.starts_with('"') && !text.starts_with('\'')) return std::nullopt;
  const auto end = text.find(text.front(), 1);
  if (end == std::string_view::npos) return std::nullopt;
  return text.substr(1, end - 1);
}

std::string_view detect_encoding(std::string_view bytes) {
  for (const Signature& signature : signatures) {
    if (bytes.starts_with(signature.bytes)) return signature.encoding;
  }
  const std::string_view declared = declared_encoding(bytes).value_or("UTF-8");
  return equals_ignoring_case(declared, "UTF-8") ? "UTF-8" : declared;
}

// iconv reads options from a name, and takes an empty one for the locale's encoding.
bool is_encoding_name(std::string_view name) {
  return !name.empty() &&
         std::ranges::all_of(name, [](char c) { return is_alnum(c) || c == '-' || c == '_'; });
}

}  // namespace

std::optional<std::string_view> declared_encoding(std::string_view text) {
  constexpr std::string_view charset = "@charset";
  constexpr std::size_t longest_declaration = 1024;
  text = without_byte_order_mark(text).substr(0, longest_declaration);
  if (text.starts_with(charset)) return leading_quoted(text.substr(charset.size()));
  if (!text.starts_with("<?xml")) return std::nullopt;
  text = text.substr(0, text.find("?>"));
  const auto equals = text.find('=', text.find("encoding"));
  if (equals == std::string_view::npos) return std::nullopt;
  return leading_quoted(text.substr(equals + 1));
}

std::optional<std::string> convert_encoding(std::string_view bytes, const std::string& from,
                                            const std::string& to) {
  if (!is_encoding_name(from) || !is_encoding_name(to)) return std::nullopt;
  iconv_t opened = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, &iconv_close);

  std::string converted;
  char* in = const_cast<char*>(bytes.data());  // iconv does not write through it
  std::size_t in_left = bytes.size();
  std::array<char, 16384> block;
  for (bool flushed = false; !flushed;) {
    flushed = in_left == 0;  // a last call ends the shift state of encodings that have one
    char* out = block.data();
    std::size_t out_left = block.size();
    const auto status = iconv(converter.get(), flushed ? nullptr : &in, &in_left, &out, &out_left);
    if (status == static_cast<std::size_t>(-1) && errno != E2BIG) return std::nullopt;
    converted.append(block.data(), out);
  }
  return converted;
}

DecodedText decode_text(std::string bytes) {
  std::string encoding(detect_encoding(bytes));
  if (encoding == "UTF-8") return {.text = std::move(bytes)};
  auto text = convert_encoding(bytes, encoding, "UTF-8");
  const bool converted = text.has_value();
  return {converted ? std::move(*text) : std::move(bytes), std::move(encoding), converted};
}

}  // namespace octavo
