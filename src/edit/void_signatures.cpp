#include "edit/void_signatures.hpp"

#include <set>

#include <fmt/core.h>

#include "base/digest.hpp"
#include "base/strings.hpp"
#include "container/blocks.hpp"
#include "syntax/href.hpp"

namespace octavo::edit {
namespace {

// Only for the plain SHA-256 that we write ourselves: anything more would take xmlsec.
bool has_signed_digest(const Draft& draft, const std::string& path, const xml::Element& reference) {
  const xml::Element* stated = reference.child(xml::Ns::xmldsig, "DigestValue");
  if (stated == nullptr || !draft.has(path)) return false;
  Digest digest(DigestMethod::sha256);
  container::for_each_block(*draft.open(path), [&](std::string_view block) { digest.add(block); });
  return trim(stated->text) == to_base64(digest.value());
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
