#pragma once

#include <string>
#include <string_view>

namespace octavo::recovery {

/// The character that a byte stands for in Windows-1252, which is what "Latin-1" means in practice.
char32_t windows_1252_character(unsigned char byte);

/// As UTF-8: what is UTF-8 already stays, and every other byte is read as Windows-1252.
std::string from_mixed_bytes(std::string_view bytes);

}  // namespace octavo::recovery
