#include "base/digest.hpp"

#include <array>
#include <cstddef>
#include <cstdint>

#include <sha1.h>
#include <sha2.h>

namespace octavo {

struct Digest::State {
  DigestMethod method;
  SHA1_CTX sha1;
  SHA2_CTX sha256;
};

Digest::Digest(DigestMethod method) : state_(std::make_unique<State>(State{.method = method})) {
  SHA1Init(&state_->sha1);
  SHA256Init(&state_->sha256);
}

Digest::~Digest() = default;

void Digest::add(std::string_view bytes) {
  if (bytes.empty()) return;
  const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
  if (state_->method == DigestMethod::sha1) {
    SHA1Update(&state_->sha1, data, bytes.size());
  } else {
    SHA256Update(&state_->sha256, data, bytes.size());
  }
}

std::string Digest::value() const {
  State spent = *state_;
  std::array<std::uint8_t, SHA256_DIGEST_LENGTH> bytes{};
  if (spent.method == DigestMethod::sha1) {
    SHA1Final(bytes.data(), &spent.sha1);
    return {bytes.begin(), bytes.begin() + SHA1_DIGEST_LENGTH};
  }
  SHA256Final(bytes.data(), &spent.sha256);
  return {bytes.begin(), bytes.end()};
}

std::string digest_of(DigestMethod method, std::string_view bytes) {
  Digest digest(method);
  digest.add(bytes);
  return digest.value();
}

std::string to_hex(std::string_view bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    text += {digits[byte / 16U], digits[byte % 16U]};
  }
  return text;
}

std::string to_base64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const auto byte_at = [&](std::size_t at) -> unsigned {
    return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U;
  };
  std::string text;
  for (std::size_t bit = 0; bit < bytes.size() * 8; bit += 6) {
    const unsigned pair = byte_at(bit / 8) * 256U + byte_at(bit / 8 + 1);
    text += digits[pair >> (10 - bit % 8) & 63U];
  }
  return text.append((4 - text.size() % 4) % 4, '=');
}

}  // namespace octavo
