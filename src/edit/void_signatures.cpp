#include "edit/void_signatures.hpp"

#include <array>
#include <cstdint>
#include <set>
#include <span>

#include <fmt/core.h>
#include <sha2.h>

#include "base/strings.hpp"
#include "container/blocks.hpp"
#include "syntax/href.hpp"

namespace octavo::edit {
namespace {

std::string to_base64(std::span<const std::uint8_t> bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t bit = 0; bit < bytes.size() * 8; bit += 6) {
    const std::size_t at = bit / 8;
    const unsigned pair = bytes[at] * 256U + (at + 1 < bytes.size() ? bytes[at + 1] : 0U);
    text += digits[pair >> (10 - bit % 8) & 63U];
  }
  return text.append((4 - text.size() % 4) % 4, '=');
}

// Only for the plain SHA-256 that we write ourselves: anything more would take xmlsec.
bool has_signed_digest(const Draft& draft, const std::string& path, const xml::Element& reference) {
  const xml::Element* stated = reference.child(xml::Ns::xmldsig, "DigestValue");
  if (stated == nullptr || !draft.has(path)) return false;
  SHA2_CTX context;
  SHA256Init(&context);
  container::for_each_block(*draft.open(path), [&](std::string_view block) {
    SHA256Update(&context, reinterpret_cast<const std::uint8_t*>(block.data()), block.size());
  });
  std::array<std::uint8_t, SHA256_DIGEST_LENGTH> digest{};
  SHA256Final(digest.data(), &context);
  return trim(stated->text) == to_base64(digest);
}

}  // namespace

void warn_of_void_signatures(const Draft& draft, std::vector<std::string>& warnings) {
  if (!draft.has(container::signatures_xml_path)) return;
  const auto signatures =
      xml::Document::parse(draft.read_text(container::signatures_xml_path), draft.limits());
  std::set<std::string> seen;
  std::vector<std::string> voided;
  for (const auto* reference : signatures.root().descendants_named(xml::Ns::xmldsig, "Reference")) {
    const std::string_view uri = reference->value("URI");
    const std::string path =
        uri.empty() ? std::string(container::signatures_xml_path) : resolve_href("", uri).path;
    if (draft.changed(path) && seen.insert(path).second &&
        !has_signed_digest(draft, path, *reference)) {
      voided.push_back(path);
    }
  }
  if (voided.empty()) return;
  const std::string others =
      voided.size() > 1 ? fmt::format(" and {} more", voided.size() - 1) : "";
  warnings.push_back(fmt::format("the edit voids a signature in {}, which covers {}{}",
                                 container::signatures_xml_path, voided.front(), others));
}

}  // namespace octavo::edit
