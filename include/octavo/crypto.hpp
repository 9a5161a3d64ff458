#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "octavo/destination.hpp"
#include "octavo/error.hpp"
#include "octavo/export.hpp"
#include "octavo/limits.hpp"
#include "octavo/source.hpp"

// XML Signature and XML Encryption for a book's files (EPUB 3.3 §4.2.6.3). Link octavo::crypto.
// The first call sets up xmlsec and libxml2 for the whole process so that neither opens any file or
// URL. All of it throws Error.
namespace octavo {

/// Keys and certificates are PEM text.
struct Signer {
  std::string private_key;   ///< RSA or EC.
  std::string password;      ///< If the key has one.
  std::string certificates;  ///< The signer's own and those of its chain, or empty.
};

/// Adds to signatures.xml a signature over every other file. It warns of a key that `verify` would
/// not trust.
OCTAVO_API WriteResult sign(const std::filesystem::path& book, const Signer& signer,
                            const Destination& destination, const Limits& limits = {});
OCTAVO_API WriteResult sign(const Source& book, const Signer& signer,
                            const Destination& destination, const Limits& limits = {});

struct SignatureVerdict {
  /// Why it does not hold. Empty if all that it covers is as it was signed.
  std::string fault;
  /// The subject of the signer's certificate, or empty. Only a claim, unless it is trusted.
  std::string signer;
  /// Of the signer's public key: SHA-256 in hexadecimal. Empty if no key was found.
  std::string fingerprint;
  /// The subject of the trusted certificate that vouches for that key, or the fingerprint of a
  /// trusted key. Empty if it is not trusted, or has a fault.
  std::string trusted_through;
  /// Why the key cannot be trusted whoever vouches for it, or empty: it is too short, or its
  /// certificate is not for signing.
  std::string unfit;
};

struct OCTAVO_API Verification {
  std::vector<SignatureVerdict> signatures;
  /// The files that no trusted signature covers, less mimetype and signatures.xml.
  std::vector<std::string> uncovered;
  /// How the ZIP file could show another program other files than those verified, or empty.
  std::string hidden_data;

  /// No signature has a fault, trusted ones cover every file, and no data is hidden.
  [[nodiscard]] bool verified() const;
};

/// `trusted` holds certificates, of signers or of authorities, and public keys. Nothing else is
/// trusted: neither the system's authorities, nor a key for being in the book.
OCTAVO_API Verification verify(const std::filesystem::path& book,
                               const std::vector<std::string>& trusted, const Limits& limits = {});
OCTAVO_API Verification verify(const Source& book, const std::vector<std::string>& trusted,
                               const Limits& limits = {});

struct SecretKey {
  std::string bytes;         ///< 16, 24 or 32 of them.
  std::string name = "key";  ///< Goes into encryption.xml, to tell which key it takes.
};

/// Encrypts with AES-GCM all files that may be encrypted, compressed first where that pays.
OCTAVO_API WriteResult encrypt(const std::filesystem::path& book, const SecretKey& key,
                               const Destination& destination, const Limits& limits = {});
OCTAVO_API WriteResult encrypt(const Source& book, const SecretKey& key,
                               const Destination& destination, const Limits& limits = {});

/// Undoes that, or AES-CBC. A book under a DRM scheme is refused, whatever the key.
OCTAVO_API WriteResult decrypt(const std::filesystem::path& book, const SecretKey& key,
                               const Destination& destination, const Limits& limits = {});
OCTAVO_API WriteResult decrypt(const Source& book, const SecretKey& key,
                               const Destination& destination, const Limits& limits = {});

}  // namespace octavo
