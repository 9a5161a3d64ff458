#include "publication/recovery/mend_encoding.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "base/encoding.hpp"
#include "base/fail.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/recovery/legacy_text.hpp"

namespace octavo::recovery {
namespace {

constexpr std::size_t head_size = 2048;  // where labels are looked for
constexpr std::string_view western = "windows-1252";

/// An encoding, and the words that stand for it.
struct EncodingRow {
  std::string_view encoding;
  std::string_view words;
};

// Labels that in practice mean a larger encoding, as in the WHATWG's Encoding Standard.
constexpr auto encodings_by_label = std::to_array<EncodingRow>(
    {{western, "iso-8859-1 iso8859-1 iso_8859-1 latin1 latin-1 ascii us-ascii ansi cp1252 cp-1252"},
     {"CP932", "shift_jis shift-jis sjis x-sjis windows-31j"},
     {"GB18030", "gb2312 gbk x-gbk"},
     {"CP949", "euc-kr ks_c_5601-1987"},
     {"windows-1254", "iso-8859-9"}});

constexpr auto encodings_by_language =
    std::to_array<EncodingRow>({{"windows-1250", "cs hr hu pl ro sk sl"},
                                {"windows-1251", "be bg mk ru uk"},
                                {"windows-1253", "el"},
                                {"windows-1254", "tr"},
                                {"windows-1255", "he"},
                                {"windows-1256", "ar fa"},
                                {"windows-1257", "et lt lv"},
                                {"CP874", "th"},
                                {"CP932", "ja"},
                                {"CP949", "ko"},
                                {"CP950", "zh-tw zh-hk zh-hant"},
                                {"GB18030", "zh"}});

std::string_view encoding_for(std::string_view word, std::span<const EncodingRow> table) {
  const std::string lowered = to_lower(word);
  const auto row =
      std::ranges::find_if(table, [&](const EncodingRow& r) { return has_word(r.words, lowered); });
  return row == table.end() ? "" : row->encoding;
}

/// The word that follows `lead` near the start of `text`, as a view into it.
std::string_view word_after(std::string_view text, std::string_view lead) {
  const auto at = to_lower(text.substr(0, head_size)).find(lead);
  if (at == std::string::npos) return {};
  text.remove_prefix(at + lead.size());
  text.remove_prefix(std::min(text.find_first_not_of("\"' "), text.size()));
  const auto end =
      std::ranges::find_if_not(text, [](char c) { return is_alnum(c) || c == '-' || c == '_'; });
  return {text.begin(), end};
}

/// The encoding in the XML declaration, even if junk comes before that.
std::string_view xml_label(std::string_view text) {
  const auto at = text.substr(0, head_size).find("<?xml");
  return at == std::string_view::npos ? "" : declared_encoding(text.substr(at)).value_or("");
}

std::string_view meta_label(std::string_view text) {
  const std::string head = to_lower(text.substr(0, head_size));
  for (auto at = head.find("<meta"); at != std::string::npos; at = head.find("<meta", at + 1)) {
    const std::string_view label = word_after(text.substr(at, head.find('>', at) - at), "charset=");
    if (!label.empty()) return label;
  }
  return {};
}

std::string labelled_as_utf8(std::string text) {
  for (const auto find_label : {xml_label, meta_label}) {
    const std::string_view label = find_label(text);
    if (label.empty() || equals_ignoring_case(label, "UTF-8")) continue;
    text.replace(static_cast<std::size_t>(label.data() - text.data()), label.size(), "UTF-8");
  }
  return text;
}

/// UTF-16 that iconv refuses, for a lone surrogate or a last odd byte.
std::string from_damaged_utf16(std::string_view bytes, bool big_endian) {
  const auto unit = [&](std::size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return 0;
    return static_cast<unsigned char>(bytes[big_endian ? at : at + 1]) * 256U +
           static_cast<unsigned char>(bytes[big_endian ? at + 1 : at]);
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const auto paired = from_surrogates(unit(at), unit(at + 2));
    append_code_point(text,
                      paired.value_or(is_surrogate(unit(at)) ? replacement_character : unit(at)));
    if (paired) at += 2;
  }
  return text;
}

/// No value unless the bytes are UTF-16 or UTF-32.
std::optional<std::string> from_wide(const std::string& bytes, const Notes& notes) {
  if (bytes.size() < 4) return std::nullopt;
  const bool big =
      bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[2] == 0 && bytes[3] != 0);
  const bool little =
      bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0);
  if (!big && !little && !bytes.starts_with(std::string_view("\0\0\xFE\xFF", 4)))
    return std::nullopt;
  DecodedText decoded = decode_text(bytes);
  if (decoded.converted && decoded.encoding != "UTF-8") {
    if (decoded.encoding.starts_with("UTF-32"))
      notes.add(RecoveryKind::encoding, "it is converted from UTF-32");
    return std::move(decoded.text);
  }
  notes.add(RecoveryKind::encoding, "it is read as UTF-16, though it is not quite that");
  return from_damaged_utf16(bytes, big);
}

/// Whether most of what is not ASCII is UTF-8 after all.
bool is_mostly_utf8(std::string_view bytes) {
  std::ptrdiff_t balance = 0;
  while (!bytes.empty()) {
    const char32_t c = take_code_point(bytes);
    if (c >= 0x80) balance += c == replacement_character ? -4 : 1;
  }
  return balance > 0;
}

/// In the order in which they deserve trust.
std::array<std::string_view, 4> likely_encodings(std::string_view bytes,
                                                 std::string_view language) {
  const auto by_label = [](std::string_view label) -> std::string_view {
    if (starts_with_ignoring_case(label, "utf") || starts_with_ignoring_case(label, "ucs") ||
        equals_ignoring_case(label, "unicode")) {
      return {};
    }
    const std::string_view larger = encoding_for(label, encodings_by_label);
    return larger.empty() ? label : larger;
  };
  for (const std::string_view lead : {"lang=", "language>"}) {
    if (const std::string_view own = word_after(bytes, lead); !own.empty()) language = own;
  }
  return {by_label(xml_label(bytes)), by_label(meta_label(bytes)),
          encoding_for(language, encodings_by_language),
          encoding_for(language.substr(0, language.find_first_of("-_")), encodings_by_language)};
}

/// A few bad bytes spoil only the runs of text that they are in. No value if there are more.
std::optional<std::string> convert_most(std::string_view bytes, const std::string& encoding) {
  if (auto text = convert_encoding(bytes, encoding, "UTF-8")) return text;
  if (!convert_encoding("", encoding, "UTF-8")) return std::nullopt;
  constexpr int most_spoilt = 8;
  int spoilt = 0;
  int sound = 0;
  std::vector<std::string> runs;
  for (const std::string_view run : split(bytes, '<')) {
    const bool plain = std::ranges::all_of(run, is_ascii);
    auto text = plain ? std::string(run) : convert_encoding(run, encoding, "UTF-8");
    if (!plain) ++(text ? sound : spoilt);
    if (spoilt > most_spoilt) return std::nullopt;
    runs.push_back(text ? std::move(*text) : to_valid_utf8(run));
  }
  return sound > 2 * spoilt ? std::optional(join(runs, "<")) : std::nullopt;
}

std::string from_legacy(std::string_view bytes, std::string_view language, const Notes& notes) {
  if (!is_mostly_utf8(bytes)) {
    for (const std::string_view encoding : likely_encodings(bytes, language)) {
      if (equals_ignoring_case(encoding, western)) break;
      if (auto text = convert_most(bytes, std::string(encoding))) {
        notes.add(RecoveryKind::encoding, "it is not UTF-8, and is read as {}", encoding);
        return std::move(*text);
      }
    }
  }
  notes.add(RecoveryKind::encoding, "what is not UTF-8 in it is read as {}", western);
  return from_mixed_bytes(bytes);
}

/// One byte in nine is a control character in data that is compressed or encrypted.
bool is_binary(std::string_view bytes) {
  bytes = bytes.substr(0, bytes.find_last_not_of('\0') + 1);
  const auto controls = std::ranges::count_if(
      bytes, [](char c) { return static_cast<unsigned char>(c) < ' ' && !is_space(c); });
  return static_cast<std::size_t>(controls) > bytes.size() / 16 + 2;
}

}  // namespace

std::string mend_encoding(std::string bytes, std::string_view language, const Notes& notes) {
  if (const auto text = from_wide(bytes, notes)) {
    return labelled_as_utf8(std::string(without_byte_order_mark(*text)));
  }
  const std::string label(xml_label(bytes));
  const bool seven_bit = starts_with_ignoring_case(label, "ISO-2022") && contains(bytes, "\x1B");
  if (seven_bit || !is_utf8(bytes)) {
    if (!seven_bit && is_binary(bytes)) {
      fail(ErrorCode::damaged, "{} is not text: it is damaged, or encrypted", notes.path);
    }
    return labelled_as_utf8(from_legacy(without_byte_order_mark(bytes), language, notes));
  }
  if (label.empty() || equals_ignoring_case(label, "UTF-8")) return bytes;
  notes.add(RecoveryKind::encoding, "it is labelled as {}, and is read as the UTF-8 that it is",
            label);
  return labelled_as_utf8(std::move(bytes));
}

bool claims_to_be_utf8(std::string_view bytes) {
  const std::string_view start = without_byte_order_mark(bytes).substr(0, 2);
  const std::string_view label = xml_label(bytes);
  return std::ranges::all_of(start, [](char c) { return is_ascii(c) && c != 0; }) &&
         (label.empty() || equals_ignoring_case(label, "UTF-8"));
}

}  // namespace octavo::recovery
