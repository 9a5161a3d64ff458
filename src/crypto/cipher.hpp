#pragma once

#include <optional>
#include <string>
#include <string_view>

// The AES ciphers of XML Encryption 1.1 §5.2, by the URLs that name them. Data is never empty.
namespace octavo::crypto {

/// AES-GCM for a key of that size. Throws Error if there is none.
std::string_view cipher_for(std::string_view key);
bool is_aes(std::string_view cipher);

std::string encipher(std::string_view cipher, std::string_view key, std::string_view clear);
/// No value if the key is wrong or the data damaged, as far as the cipher can tell.
std::optional<std::string> decipher(std::string_view cipher, std::string_view key,
                                    std::string_view data);

}  // namespace octavo::crypto
