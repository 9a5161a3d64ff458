#include <algorithm>
#include <new>
#include <unordered_set>
#include <utility>

#include <openssl/x509v3.h>
#include <xmlsec/keyinfo.h>
#include <xmlsec/openssl/crypto.h>
#include <xmlsec/openssl/evp.h>
#include <xmlsec/xmldsig.h>
#include <xmlsec/xmltree.h>

#include "base/encoding.hpp"
#include "base/fail.hpp"
#include "container/open_source.hpp"
#include "crypto/coverage.hpp"
#include "crypto/hidden_data.hpp"
#include "crypto/keys.hpp"
#include "octavo/crypto.hpp"
#include "syntax/path.hpp"

namespace octavo::crypto {
namespace {

using xml::Ns;
using SignatureContext = Owned<xmlSecDSigCtx, xmlSecDSigCtxDestroy>;

constexpr std::size_t most_signatures = 64;
constexpr std::size_t most_certificates = 16;
constexpr std::string_view wrong_key = "it was not made with any key at hand, or has been altered";

/// The certificates in a signature, with one that issued none of the others first.
std::vector<Certificate> chain_in(const xml::Element& signature) {
  std::vector<Certificate> chain;
  if (const xml::Element* info = signature.child(Ns::xmldsig, "KeyInfo")) {
    for (const xml::Element* element : info->descendants_named(Ns::xmldsig, "X509Certificate")) {
      if (chain.size() == most_certificates) break;
      if (Certificate certificate = certificate_from_base64(element->text))
        chain.push_back(std::move(certificate));
    }
  }
  const auto own = std::ranges::find_if(chain, [&](const Certificate& candidate) {
    return std::ranges::none_of(chain, [&](const Certificate& other) {
      return other != candidate && X509_check_issued(candidate.get(), other.get()) == X509_V_OK;
    });
  });
  if (own != chain.end()) std::iter_swap(chain.begin(), own);
  return chain;
}

/// The key in a KeyValue element, or null. No other part of the KeyInfo is read.
Key key_value_in(xmlNode* signature) {
  xmlNode* info = xmlSecFindChild(signature, xmlSecNodeKeyInfo, xmlSecDSigNs);
  if (info == nullptr) return nullptr;
  const Owned<xmlSecKeyInfoCtx, xmlSecKeyInfoCtxDestroy> context(xmlSecKeyInfoCtxCreate(nullptr));
  const XmlsecKey key(xmlSecKeyCreate());
  if (!context || !key) throw std::bad_alloc();
  context->mode = xmlSecKeyInfoModeRead;
  for (const xmlSecKeyDataId kind :
       {xmlSecKeyDataValueId, xmlSecOpenSSLKeyDataRsaId, xmlSecOpenSSLKeyDataDsaId}) {
    xmlSecPtrListAdd(&context->enabledKeyData, const_cast<void*>(static_cast<const void*>(kind)));
  }
  if (xmlSecKeyInfoNodeRead(info, key.get(), context.get()) < 0 || key->value == nullptr)
    return nullptr;
  EVP_PKEY* value = xmlSecOpenSSLEvpKeyDataGetEvp(key->value);
  return value != nullptr && EVP_PKEY_up_ref(value) == 1 ? Key(value, EVP_PKEY_free) : nullptr;
}

// No XSLT, no XPath: a transform that selects could leave a part of a file unsigned.
SignatureContext context_with(const Key& key) {
  SignatureContext context(xmlSecDSigCtxCreate(nullptr));
  if (!context) throw std::bad_alloc();
  for (const xmlSecTransformId transform :
       {xmlSecTransformInclC14NId, xmlSecTransformInclC14NWithCommentsId,
        xmlSecTransformInclC14N11Id, xmlSecTransformInclC14N11WithCommentsId,
        xmlSecTransformExclC14NId, xmlSecTransformExclC14NWithCommentsId,
        xmlSecTransformEnvelopedId, xmlSecOpenSSLTransformSha1Id, xmlSecOpenSSLTransformSha256Id,
        xmlSecOpenSSLTransformSha384Id, xmlSecOpenSSLTransformSha512Id}) {
    if (xmlSecDSigCtxEnableReferenceTransform(context.get(), transform) < 0) throw std::bad_alloc();
  }
  context->signKey = for_xmlsec(key).release();
  return context;
}

std::string first_changed(xmlSecPtrList& references) {
  for (xmlSecSize i = 0; i < xmlSecPtrListGetSize(&references); ++i) {
    const auto* reference =
        static_cast<xmlSecDSigReferenceCtx*>(xmlSecPtrListGetItem(&references, i));
    if (reference->status == xmlSecDSigStatusSucceeded) continue;
    const std::string path = reference->uri == nullptr
                                 ? ""
                                 : percent_decode(reinterpret_cast<const char*>(reference->uri));
    const std::string_view what = path.empty() ? container::signatures_xml_path : path;
    return reference->status == xmlSecDSigStatusInvalid
               ? fmt::format("{} has changed since it was signed", what)
               : fmt::format("the digest or a transform for {} is not supported", what);
  }
  return {};
}

/// Empty if the signature holds under `key`.
std::string fault_under(const Key& key, xmlNode* signature, const ReadableFiles& files) {
  const SignatureContext context = context_with(key);
  if (context->signKey == nullptr) return std::string(wrong_key);
  const bool done = xmlSecDSigCtxVerify(context.get(), signature) == 0;
  if (!files.failure().empty()) return files.failure();
  // xmlsec's own status says nothing of the manifests.
  for (xmlSecPtrList* references : {&context->signedInfoReferences, &context->manifestReferences}) {
    if (std::string fault = first_changed(*references); !fault.empty()) return fault;
  }
  return std::string(done && context->status == xmlSecDSigStatusSucceeded ? "" : wrong_key);
}

SignatureVerdict judge(const xml::Element& signature, xmlNode* node, const ReadableFiles& files,
                       const Trust& trust) {
  const std::vector<Certificate> chain = chain_in(signature);
  std::vector<Key> keys = trust.keys();
  keys.insert(keys.begin(), chain.empty() ? key_value_in(node) : key_of(chain.front()));
  for (const Key& key : keys) {
    SignatureVerdict verdict{.fault = fault_under(key, node, files)};
    if (verdict.fault == wrong_key) continue;
    if (!verdict.fault.empty()) return verdict;
    if (!chain.empty() && key == keys.front()) verdict.signer = subject_of(chain.front());
    verdict.fingerprint = fingerprint_of(key);
    verdict.trusted_through = trust.voucher_for(key, chain);
    if (verdict.trusted_through.empty()) verdict.unfit = unfitness_of(key, chain);
    if (verdict.trusted_through.empty() && verdict.unfit.empty())
      verdict.unfit = unfitness_of(key, trust.certificates());
    return verdict;
  }
  return {.fault = std::string(wrong_key)};
}

/// With an id twice, what is verified need not be what is read.
bool has_ambiguous_ids(const xml::Element& root) {
  StringSet ids;
  for (const xml::Element* element : root.descendants()) {
    for (const std::string_view id : {element->value("Id"), element->value(Ns::xml, "id")}) {
      if (!id.empty() && !ids.emplace(id).second) return true;
    }
  }
  return false;
}

void judge_all(const container::Container& book, const Trust& trust, Verification& result,
               std::unordered_set<const container::Entry*>& covered) {
  const auto ours = xml::Document::parse(
      decode_text(book.read(container::signatures_xml_path)).text, book.limits());
  const bool plain = !ours.error() && !ours.doctype() && !has_ambiguous_ids(ours.root());
  const XmlDocument theirs = plain ? parse_for_xmlsec(ours.text()) : nullptr;
  if (!theirs) {
    result.signatures.push_back(
        {.fault = "signatures.xml is not well-formed, or has a doctype or an id twice"});
    return;
  }
  if (ours.root().children.size() > most_signatures) {
    fail(ErrorCode::limit_exceeded, "the book has more than {} signatures", most_signatures);
  }
  xmlNode* next = xmlFirstElementChild(xmlDocGetRootElement(theirs.get()));
  for (const xml::Element& signature : ours.root().children) {
    xmlNode* node = std::exchange(next, xmlNextElementSibling(next));
    if (!signature.is(Ns::xmldsig, "Signature")) continue;
    ReadableFiles files(book);
    const Coverage coverage = survey(signature, book, files);
    result.signatures.push_back(coverage.fault.empty() ? judge(signature, node, files, trust)
                                                       : SignatureVerdict{coverage.fault});
    if (!result.signatures.back().trusted_through.empty())
      covered.insert(coverage.files.begin(), coverage.files.end());
  }
}

Verification verify_book(const container::Container& book, const Trust& trust) {
  Verification result;
  std::unordered_set<const container::Entry*> covered{book.find(container::mimetype_path),
                                                      book.find(container::signatures_xml_path)};
  if (book.find(container::signatures_xml_path) != nullptr) judge_all(book, trust, result, covered);
  for (const container::Entry& entry : book.entries()) {
    if (!entry.is_folder() && !covered.contains(&entry)) result.uncovered.push_back(entry.path);
  }
  const auto* archive = dynamic_cast<const container::ZipArchive*>(&book);
  if (archive != nullptr && !result.signatures.empty())
    result.hidden_data = hidden_data_in(*archive);
  return result;
}

}  // namespace
}  // namespace octavo::crypto

namespace octavo {

bool Verification::verified() const {
  return !signatures.empty() && uncovered.empty() && hidden_data.empty() &&
         std::ranges::all_of(signatures, [](const auto& verdict) { return verdict.fault.empty(); });
}

Verification verify(const Source& book, const std::vector<std::string>& trusted,
                    const Limits& limits) {
  crypto::start_xmlsec();
  const crypto::Trust trust(trusted);
  const auto container = container::open_source(book, limits);
  if (container->find(container::container_xml_path) == nullptr) {
    fail(ErrorCode::not_epub, "it has no {}, so it is no EPUB", container::container_xml_path);
  }
  return crypto::verify_book(*container, trust);
}

Verification verify(const std::filesystem::path& book, const std::vector<std::string>& trusted,
                    const Limits& limits) {
  return verify(Source(book), trusted, limits);
}

}  // namespace octavo
