#pragma once

#include <string_view>

namespace octavo {

/// Whether content in the language `tag` serves someone who asks for `range`, by either scheme of
/// RFC 4647 and ignoring case: "fr" takes "fr-CA" by extended filtering (§3.3.2), and "fr-CA"
/// takes "fr" by lookup (§3.4). By neither does "fr-CA" take "fr-FR".
bool language_matches(std::string_view range, std::string_view tag);

}  // namespace octavo
