#pragma once

#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/strings.hpp"

namespace octavo {

/// An IRI as a URI (RFC 3987 §3.1).
inline std::string percent_encode_non_ascii(std::string_view url) {
  std::string ascii;
  for (const char c : url) {
    ascii += is_ascii(c) ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return ascii;
}

}  // namespace octavo
