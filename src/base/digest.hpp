#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace octavo {

/// SHA-1 is here for font keys and UUIDs, whose specifications ask for it.
enum class DigestMethod { sha1, sha256 };

/// The digest of bytes that come in pieces.
class Digest {
 public:
  explicit Digest(DigestMethod method);
  Digest(const Digest&) = delete;
  Digest& operator=(const Digest&) = delete;
  ~Digest();

  void add(std::string_view bytes);
  /// Of all that was added so far, as raw bytes.
  [[nodiscard]] std::string value() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

std::string digest_of(DigestMethod method, std::string_view bytes);

/// In lower case.
std::string to_hex(std::string_view bytes);
std::string to_base64(std::string_view bytes);

}  // namespace octavo
