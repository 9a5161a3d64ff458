#pragma once

#include <string_view>

namespace octavo {

/// Whether `tag` is well-formed (BCP 47 §2.1). Its subtags need not be registered.
bool is_language_tag(std::string_view tag);

}  // namespace octavo
