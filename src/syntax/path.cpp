#include "syntax/path.hpp"

#include "base/strings.hpp"
#include "syntax/percent_encoding.hpp"

namespace octavo {

std::string percent_decode(std::string_view text) {
  std::string decoded;
  for (auto at = text.find('%'); at != std::string_view::npos; at = text.find('%')) {
    const int high = at + 2 < text.size() ? hex_value(text[at + 1]) : -1;
    const int low = high >= 0 ? hex_value(text[at + 2]) : -1;
    decoded.append(text.substr(0, at));
    decoded += low >= 0 ? static_cast<char>(high * 16 + low) : '%';
    text.remove_prefix(at + (low >= 0 ? 3 : 1));
  }
  return decoded.append(text);
}

std::string percent_encode_path(std::string_view path) {
  return percent_encode(path, [](char c) {
    return is_alnum(c) || !is_ascii(c) || contains("/-._~!$&'()*+,;=@", {&c, 1});
  });
}

std::string relative_url(std::string_view from, std::string_view to) {
  std::string_view shared = folder_of(from);
  std::string url;
  while (!to.starts_with(shared)) {
    shared = folder_of(shared.substr(0, shared.size() - 1));
    url += "../";
  }
  return url + percent_encode_path(to.substr(shared.size()));
}

}  // namespace octavo
