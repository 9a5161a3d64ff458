#include "audit/model/languages.hpp"

#include <algorithm>
#include <numeric>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::auditor {
namespace {

// ISO 639-1, with the withdrawn codes that BCP 47 keeps.
constexpr std::string_view two_letter_codes =
    "aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv "
    "cy da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr "
    "ht hu hy hz ia id ie ig ii ik in io is it iu iw ja ji jv jw ka kg ki kj kk kl km kn ko kr "
    "ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mo mr ms mt my na nb nd ne ng "
    "nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh si sk "
    "sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve "
    "vi vo wa wo xh yi yo za zh zu ";

// The codes of ISO 639-2 for the same languages, which BCP 47 §2.2.1 leaves out.
constexpr std::string_view superseded_codes =
    "aar abk afr aka alb amh ara arg arm asm ava ave aym aze bak bam baq bel ben bih bis bod "
    "bos bre bul bur cat ces cha che chi chu chv cor cos cre cym cze dan deu div dut dzo ell "
    "eng epo est eus ewe fao fas fij fin fra fre fry ful geo ger gla gle glg glv gre grn guj "
    "hat hau heb her hin hmo hrv hun hye ibo ice ido iii iku ile ina ind ipk isl ita jav jpn "
    "kal kan kas kat kau kaz khm kik kin kir kom kon kor kua kur lao lat lav lim lin lit ltz "
    "lub lug mac mah mal mao mar may mkd mlg mlt mon mri msa mya nau nav nbl nde ndo nep nld "
    "nno nob nor nya oci oji ori orm oss pan per pli pol por pus que roh ron rum run rus sag "
    "san sin slk slo slv sme smo sna snd som sot spa sqi srd srp ssw sun swa swe tah tam tat "
    "tel tgk tgl tha tib tir ton tsn tso tuk tur twi uig ukr urd uzb ven vie vol wel wln wol "
    "xho yid yor zha zho zul ";

struct ScriptRow {
  std::string_view name;
  char32_t first;
  char32_t last;
  std::string_view languages;  ///< Those that are written in it. Some stand in several rows.
};

constexpr std::array<ScriptRow, ScriptCount::size> script_rows{{
    {"Latin", 0x00C0, 0x024F,
     "af az ca cs cy da de en eo es et eu fi fr ga gl hr hu id is it kk la lt lv nb nl nn no pl pt "
     "ro sk sl sq sr sv sw tl tr uz vi"},
    {"Greek", 0x0370, 0x03FF, "el grc"},
    {"Cyrillic", 0x0400, 0x052F, "az be bg kk mk ru sr uk uz"},
    {"Armenian", 0x0530, 0x058F, "hy"},
    {"Hebrew", 0x05D0, 0x05FF, "he iw yi"},
    {"Arabic", 0x0620, 0x06FF, "ar az fa kk ps ur uz"},
    {"Devanagari", 0x0900, 0x097F, "hi mr ne"},
    {"Bengali", 0x0980, 0x09FF, "as bn"},
    {"Tamil", 0x0B80, 0x0BFF, "ta"},
    {"Thai", 0x0E00, 0x0E7F, "th"},
    {"Georgian", 0x10A0, 0x10FF, "ka"},
    {"Ethiopic", 0x1200, 0x137F, "am ti"},
    {"Japanese", 0x3040, 0x30FF, "ja"},
    {"Han", 0x3400, 0x9FFF, "ja ko zh"},
    {"Hangul", 0xAC00, 0xD7AF, "ko"},
}};

}  // namespace

std::string primary_language(std::string_view tag) {
  tag = trim(tag);
  return to_lower(tag.substr(0, tag.find('-')));
}

bool names_a_language(std::string_view tag) {
  const std::string code = primary_language(tag);
  if (code.size() == 2) return has_word(two_letter_codes, code);
  const bool is_private = code >= "qaa" && code <= "qtz";
  return code.size() == 3 && std::ranges::all_of(code, is_alpha) && !is_private &&
         !has_word(superseded_codes, code);
}

void ScriptCount::add(std::string_view text) {
  while (!text.empty()) {
    if (is_ascii(text.front())) {
      letters_[0] += is_alpha(text.front()) ? 1U : 0U;
      text.remove_prefix(1);
      continue;
    }
    const char32_t c = take_code_point(text);
    const auto row = std::ranges::lower_bound(script_rows, c, {}, &ScriptRow::last);
    if (row != script_rows.end() && c >= row->first) {
      ++letters_[static_cast<std::size_t>(row - script_rows.begin())];
    }
  }
}

void ScriptCount::add(const ScriptCount& other) {
  for (std::size_t i = 0; i < size; ++i) letters_[i] += other.letters_[i];
}

std::string_view ScriptCount::script_against(std::string_view tag) const {
  constexpr std::uint64_t enough_to_judge = 100;
  const std::vector<std::string_view> subtags = split(tag, '-');
  if (subtags.size() > 1 && subtags[1].size() == 4) return {};  // it names its script
  const std::string language = primary_language(tag);
  bool is_known = false;
  std::uint64_t fitting = 0;
  for (std::size_t i = 0; i < size; ++i) {
    if (!has_word(script_rows[i].languages, language)) continue;
    is_known = true;
    fitting += letters_[i];
  }
  // Books in any language quote code and addresses at length, so Latin letters prove the least.
  const auto most = std::ranges::max_element(letters_);
  const std::uint64_t odds = most == letters_.begin() ? 200 : 4;
  if (!is_known || *most < enough_to_judge || fitting * odds >= *most) return {};
  return script_rows[static_cast<std::size_t>(most - letters_.begin())].name;
}

}  // namespace octavo::auditor
