#include "crypto/cipher.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <utility>

#include <xmlsec/buffer.h>
#include <xmlsec/openssl/crypto.h>
#include <xmlsec/transforms.h>

#include "base/fail.hpp"
#include "crypto/keys.hpp"

namespace octavo::crypto {
namespace {

struct Cipher {
  std::string_view url;
  std::size_t key_size;
  xmlSecTransformId (*transform)();
};

// We write the first that fits a key.
constexpr auto ciphers = std::to_array<Cipher>({
    {"http://www.w3.org/2009/xmlenc11#aes128-gcm", 16, xmlSecOpenSSLTransformAes128GcmGetKlass},
    {"http://www.w3.org/2009/xmlenc11#aes192-gcm", 24, xmlSecOpenSSLTransformAes192GcmGetKlass},
    {"http://www.w3.org/2009/xmlenc11#aes256-gcm", 32, xmlSecOpenSSLTransformAes256GcmGetKlass},
    {"http://www.w3.org/2001/04/xmlenc#aes128-cbc", 16, xmlSecOpenSSLTransformAes128CbcGetKlass},
    {"http://www.w3.org/2001/04/xmlenc#aes192-cbc", 24, xmlSecOpenSSLTransformAes192CbcGetKlass},
    {"http://www.w3.org/2001/04/xmlenc#aes256-cbc", 32, xmlSecOpenSSLTransformAes256CbcGetKlass},
});

std::optional<std::string> run_cipher(std::string_view url, xmlSecTransformOperation operation,
                                      std::string_view secret, std::string_view data) {
  start_xmlsec();
  const auto cipher = std::ranges::find(ciphers, url, &Cipher::url);
  if (cipher == ciphers.end() || cipher->key_size != secret.size() || data.empty())
    return std::nullopt;
  const XmlsecKey key(xmlSecKeyReadMemory(xmlSecOpenSSLKeyDataAesId, xmlsec_bytes(secret),
                                          static_cast<xmlSecSize>(secret.size())));
  const Owned<xmlSecTransformCtx, xmlSecTransformCtxDestroy> context(xmlSecTransformCtxCreate());
  xmlSecTransform* transform =
      context ? xmlSecTransformCtxCreateAndAppend(context.get(), cipher->transform()) : nullptr;
  if (!key || transform == nullptr) throw std::bad_alloc();
  transform->operation = operation;
  if (xmlSecTransformSetKey(transform, key.get()) < 0 ||
      xmlSecTransformCtxBinaryExecute(context.get(), xmlsec_bytes(data),
                                      static_cast<xmlSecSize>(data.size())) < 0) {
    return std::nullopt;
  }
  const auto* bytes = reinterpret_cast<const char*>(xmlSecBufferGetData(context->result));
  return std::string(std::string_view(bytes, xmlSecBufferGetSize(context->result)));
}

}  // namespace

std::string_view cipher_for(std::string_view key) {
  const auto cipher = std::ranges::find(ciphers, key.size(), &Cipher::key_size);
  if (cipher == ciphers.end()) {
    fail(ErrorCode::invalid_argument, "the key has {} bytes, and AES takes 16, 24 or 32",
         key.size());
  }
  return cipher->url;
}

bool is_aes(std::string_view cipher) {
  return std::ranges::count(ciphers, cipher, &Cipher::url) > 0;
}

std::string encipher(std::string_view cipher, std::string_view key, std::string_view clear) {
  auto data = run_cipher(cipher, xmlSecTransformOperationEncrypt, key, clear);
  if (!data) fail(ErrorCode::io, "xmlsec cannot encrypt with {}", cipher);
  return std::move(*data);
}

std::optional<std::string> decipher(std::string_view cipher, std::string_view key,
                                    std::string_view data) {
  return run_cipher(cipher, xmlSecTransformOperationDecrypt, key, data);
}

}  // namespace octavo::crypto
