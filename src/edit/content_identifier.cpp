#include "edit/content_identifier.hpp"

#include <fmt/core.h>

#include "base/digest.hpp"
#include "container/blocks.hpp"

namespace octavo::edit {

std::string identifier_from_content(std::string_view name, const Draft& draft,
                                    std::span<const std::string> paths) {
  Digest digest(DigestMethod::sha1);
  digest.add(name);
  for (const std::string& path : paths) {
    container::for_each_block(*draft.open(path),
                              [&](std::string_view block) { digest.add(block); });
  }
  const std::string hex = to_hex(digest.value());
  return fmt::format("urn:uuid:{}-{}-5{}-8{}-{}", hex.substr(0, 8), hex.substr(8, 4),
                     hex.substr(13, 3), hex.substr(17, 3), hex.substr(20, 12));
}

}  // namespace octavo::edit
