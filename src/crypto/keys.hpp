#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <openssl/evp.h>
#include <openssl/x509.h>
#include <xmlsec/keys.h>

#include "crypto/xmlsec.hpp"

// Keys and certificates. We choose and judge them ourselves, with OpenSSL: left to itself, xmlsec
// would take whatever key a book offers.
namespace octavo::crypto {

using Key = std::shared_ptr<EVP_PKEY>;
using Certificate = std::shared_ptr<X509>;
using XmlsecKey = Owned<xmlSecKey, xmlSecKeyDestroy>;

/// Throws Error.
Key read_private_key(std::string_view pem, const std::string& password);
/// All that the PEM text has of that kind.
std::vector<Certificate> read_certificates(std::string_view pem);
std::vector<Key> read_public_keys(std::string_view pem);

/// As an X509Certificate element has it. Null if it is none.
Certificate certificate_from_base64(std::string_view text);
std::string base64_of(const Certificate& certificate);

Key key_of(const Certificate& certificate);
std::string subject_of(const Certificate& certificate);
std::string fingerprint_of(const Key& key);
bool is_same_key(const Key& a, const Key& b);

/// Why a signature by `key` proves nothing, or empty. Of `certificates`, those of the key count.
std::string unfitness_of(const Key& key, const std::vector<Certificate>& certificates);

/// Null for a kind of key that xmlsec does not know.
XmlsecKey for_xmlsec(const Key& key);

/// The keys and certificates that the user trusts.
class Trust {
 public:
  /// Throws Error for a text that has neither.
  explicit Trust(const std::vector<std::string>& pems);

  /// Those that are trusted by themselves, the keys of the certificates included.
  [[nodiscard]] std::vector<Key> keys() const;
  [[nodiscard]] const std::vector<Certificate>& certificates() const { return certificates_; }
  /// What vouches for `key`, or empty. `chain` is what the signature offers, the key's own first.
  [[nodiscard]] std::string voucher_for(const Key& key,
                                        const std::vector<Certificate>& chain) const;

 private:
  std::vector<Certificate> certificates_;
  std::vector<Key> keys_;
};

}  // namespace octavo::crypto
