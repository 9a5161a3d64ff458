#include "crypto/keys.hpp"

#include <algorithm>
#include <iterator>
#include <new>

#include <fmt/core.h>
#include <openssl/pem.h>
#include <openssl/x509v3.h>
#include <xmlsec/openssl/evp.h>

#include "base/digest.hpp"
#include "base/fail.hpp"
#include "base/strings.hpp"

namespace octavo::crypto {
namespace {

using Bio = Owned<BIO, BIO_free>;

Bio bio_of(std::string_view text) {
  Bio bio(BIO_new_mem_buf(text.empty() ? "" : text.data(), static_cast<int>(text.size())));
  if (!bio) throw std::bad_alloc();
  return bio;
}

std::string text_of(const Bio& bio) {
  char* text = nullptr;
  const long size = BIO_get_mem_data(bio.get(), &text);
  return size > 0 ? std::string(text, static_cast<std::size_t>(size)) : "";
}

/// Given no callback, OpenSSL takes this for the password, and so never asks on the terminal.
void* as_password(const char* password) { return const_cast<char*>(password); }

void free_list(STACK_OF(X509) * list) { sk_X509_free(list); }

/// OpenSSL's level 2, which is 112 bits of security: RSA of 2048 bits, or a curve of 224.
constexpr int security_level = 2;
constexpr int least_security_bits = 112;

/// RFC 5280 §4.2.1.3. Without the extension OpenSSL sets every bit.
bool allows_signing(const Certificate& certificate) {
  return (X509_get_key_usage(certificate.get()) & (KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION)) != 0;
}

}  // namespace

Key read_private_key(std::string_view pem, const std::string& password) {
  EVP_PKEY* key =
      PEM_read_bio_PrivateKey(bio_of(pem).get(), nullptr, nullptr, as_password(password.c_str()));
  if (key == nullptr)
    fail(ErrorCode::invalid_argument,
         "the key is no private key in PEM form, or its password is wrong");
  return {key, EVP_PKEY_free};
}

std::vector<Certificate> read_certificates(std::string_view pem) {
  std::vector<Certificate> certificates;
  const Bio bio = bio_of(pem);
  while (X509* next = PEM_read_bio_X509(bio.get(), nullptr, nullptr, as_password(""))) {
    certificates.emplace_back(next, X509_free);
  }
  return certificates;
}

std::vector<Key> read_public_keys(std::string_view pem) {
  constexpr std::string_view opening = "-----BEGIN PUBLIC KEY-----";
  std::vector<Key> keys;
  for (auto at = pem.find(opening); at != std::string_view::npos; at = pem.find(opening, at + 1)) {
    EVP_PKEY* key =
        PEM_read_bio_PUBKEY(bio_of(pem.substr(at)).get(), nullptr, nullptr, as_password(""));
    if (key != nullptr) keys.emplace_back(key, EVP_PKEY_free);
  }
  return keys;
}

Certificate certificate_from_base64(std::string_view text) {
  const auto found = read_certificates(fmt::format(
      "-----BEGIN CERTIFICATE-----\n{}\n-----END CERTIFICATE-----\n", join(words(text), "")));
  return found.empty() ? nullptr : found.front();
}

std::string base64_of(const Certificate& certificate) {
  const Bio bio(BIO_new(BIO_s_mem()));
  PEM_write_bio_X509(bio.get(), certificate.get());
  const std::string pem = text_of(bio);
  const std::size_t begin = pem.find('\n');
  return pem.substr(begin, pem.find("-----END") - begin);
}

Key key_of(const Certificate& certificate) {
  EVP_PKEY* key = X509_get_pubkey(certificate.get());
  return key == nullptr ? nullptr : Key(key, EVP_PKEY_free);
}

std::string subject_of(const Certificate& certificate) {
  const Bio bio(BIO_new(BIO_s_mem()));
  X509_NAME_print_ex(bio.get(), X509_get_subject_name(certificate.get()), 0,
                     XN_FLAG_RFC2253 & ~ASN1_STRFLGS_ESC_MSB);
  return text_of(bio);
}

std::string fingerprint_of(const Key& key) {
  const Bio bio(BIO_new(BIO_s_mem()));
  i2d_PUBKEY_bio(bio.get(), key.get());
  return to_hex(digest_of(DigestMethod::sha256, text_of(bio)));
}

bool is_same_key(const Key& a, const Key& b) {
  return a && b && EVP_PKEY_eq(a.get(), b.get()) == 1;
}

std::string unfitness_of(const Key& key, const std::vector<Certificate>& certificates) {
  if (EVP_PKEY_get_security_bits(key.get()) < least_security_bits) {
    return fmt::format("a key of {} bits is too short to be safe", EVP_PKEY_get_bits(key.get()));
  }
  std::vector<Certificate> own = certificates;
  std::erase_if(own, [&](const Certificate& other) { return !is_same_key(key, key_of(other)); });
  if (own.empty() || std::ranges::any_of(own, allows_signing)) return {};
  return fmt::format("the key usage of the certificate {} excludes signing",
                     subject_of(own.front()));
}

XmlsecKey for_xmlsec(const Key& key) {
  XmlsecKey wrapped(xmlSecKeyCreate());
  if (!wrapped) throw std::bad_alloc();
  xmlSecKeyData* data = key ? xmlSecOpenSSLEvpKeyAdopt(key.get()) : nullptr;
  if (data == nullptr) return nullptr;
  EVP_PKEY_up_ref(key.get());  // for the one that was adopted
  xmlSecKeySetValue(wrapped.get(), data);
  return wrapped;
}

Trust::Trust(const std::vector<std::string>& pems) {
  for (const std::string& pem : pems) {
    const std::size_t known = certificates_.size() + keys_.size();
    std::ranges::copy(read_certificates(pem), std::back_inserter(certificates_));
    std::ranges::copy(read_public_keys(pem), std::back_inserter(keys_));
    if (certificates_.size() + keys_.size() == known) {
      fail(ErrorCode::invalid_argument,
           "what is to be trusted is no certificate or public key in PEM form");
    }
  }
}

std::vector<Key> Trust::keys() const {
  std::vector<Key> keys = keys_;
  std::ranges::transform(certificates_, std::back_inserter(keys), key_of);
  return keys;
}

std::string Trust::voucher_for(const Key& key, const std::vector<Certificate>& chain) const {
  if (!unfitness_of(key, {}).empty()) return {};
  for (const Certificate& certificate : certificates_) {
    if (is_same_key(key, key_of(certificate)) && allows_signing(certificate))
      return subject_of(certificate);
  }
  if (std::ranges::any_of(keys_, [&](const Key& trusted) { return is_same_key(key, trusted); })) {
    return fingerprint_of(key);
  }
  if (chain.empty() || !is_same_key(key, key_of(chain.front())) || !allows_signing(chain.front()))
    return {};

  const Owned<X509_STORE, X509_STORE_free> store(X509_STORE_new());
  const Owned<STACK_OF(X509), free_list> offered(sk_X509_new_null());
  const Owned<X509_STORE_CTX, X509_STORE_CTX_free> context(X509_STORE_CTX_new());
  if (!store || !offered || !context) throw std::bad_alloc();
  for (const Certificate& certificate : certificates_)
    X509_STORE_add_cert(store.get(), certificate.get());
  for (const Certificate& certificate : chain) sk_X509_push(offered.get(), certificate.get());
  X509_STORE_set_flags(store.get(), X509_V_FLAG_PARTIAL_CHAIN);  // what is trusted need be no root
  X509_VERIFY_PARAM_set_auth_level(X509_STORE_get0_param(store.get()), security_level);
  if (X509_STORE_CTX_init(context.get(), store.get(), chain.front().get(), offered.get()) != 1 ||
      X509_verify_cert(context.get()) != 1) {
    return {};
  }
  const STACK_OF(X509)* path = X509_STORE_CTX_get0_chain(context.get());
  return subject_of(Certificate(X509_dup(sk_X509_value(path, sk_X509_num(path) - 1)), X509_free));
}

}  // namespace octavo::crypto
