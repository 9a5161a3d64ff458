#include <algorithm>
#include <new>

#include <xmlsec/xmldsig.h>

#include "base/fail.hpp"
#include "crypto/keys.hpp"
#include "edit/package_editor.hpp"
#include "edit/save.hpp"
#include "octavo/crypto.hpp"
#include "syntax/path.hpp"
#include "xml/escape.hpp"

namespace octavo::crypto {
namespace {

// Exclusive canonicalisation lets it be signed on its own, and then spliced in beside others.
constexpr std::string_view signature_template =
    R"(<Signature xmlns="http://www.w3.org/2000/09/xmldsig#">
  <SignedInfo>
    <CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>
    <SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#{}-sha256"/>
{}  </SignedInfo>
  <SignatureValue/>
{}</Signature>)";

constexpr std::string_view reference_template = R"(    <Reference URI="{}">
      <DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/>
      <DigestValue/>
    </Reference>
)";

std::string_view method_for(const Key& key) {
  if (EVP_PKEY_is_a(key.get(), "RSA") == 1) return "rsa";
  if (EVP_PKEY_is_a(key.get(), "EC") == 1) return "ecdsa";
  fail(ErrorCode::invalid_argument, "the key is neither an RSA nor an EC key");
}

std::string key_info_for(const Key& key, std::string_view pem) {
  if (pem.empty()) return method_for(key) == "rsa" ? "  <KeyInfo><KeyValue/></KeyInfo>\n" : "";
  const std::vector<Certificate> certificates = read_certificates(pem);
  if (std::ranges::none_of(certificates,
                           [&](const auto& own) { return is_same_key(key, key_of(own)); })) {
    fail(ErrorCode::invalid_argument,
         "no certificate in PEM form was given that goes with the key");
  }
  std::string list;
  for (const Certificate& certificate : certificates) {
    list += fmt::format("<X509Certificate>{}</X509Certificate>", base64_of(certificate));
  }
  return fmt::format("  <KeyInfo><X509Data>{}</X509Data></KeyInfo>\n", list);
}

std::string signature_over(const container::Container& book, const Signer& signer) {
  const Key key = read_private_key(signer.private_key, signer.password);
  ReadableFiles files(book);
  std::string references;
  for (const container::Entry& entry : book.entries()) {
    if (entry.is_folder() || entry.path == container::signatures_xml_path) continue;
    const std::string uri = percent_encode_path(entry.path);
    files.offer(uri, entry);
    references += fmt::format(reference_template, xml::escape(uri));
  }
  const XmlDocument document = parse_for_xmlsec(fmt::format(
      signature_template, method_for(key), references, key_info_for(key, signer.certificates)));
  const Owned<xmlSecDSigCtx, xmlSecDSigCtxDestroy> context(xmlSecDSigCtxCreate(nullptr));
  const Owned<xmlBuffer, xmlBufferFree> buffer(xmlBufferCreate());
  if (!document || !context || !buffer) throw std::bad_alloc();

  xmlNode* signature = xmlDocGetRootElement(document.get());
  context->signKey = for_xmlsec(key).release();
  if (xmlSecDSigCtxSign(context.get(), signature) < 0 ||
      context->status != xmlSecDSigStatusSucceeded) {
    fail(ErrorCode::damaged, "cannot sign the book: {}",
         files.failure().empty() ? "xmlsec refuses the key" : files.failure());
  }
  xmlNodeDump(buffer.get(), document.get(), signature, 0, 0);
  return reinterpret_cast<const char*>(xmlBufferContent(buffer.get()));
}

std::vector<std::string> warnings_about(const Signer& signer) {
  const std::string reason = unfitness_of(read_private_key(signer.private_key, signer.password),
                                          read_certificates(signer.certificates));
  if (reason.empty()) return {};
  return {"the signature will not be trusted: " + reason};
}

void add_signature(edit::Draft& draft, const std::string& signature) {
  if (!draft.has(container::signatures_xml_path)) {
    draft.put(container::signatures_xml_path, R"(<?xml version="1.0" encoding="UTF-8"?>
<signatures xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
</signatures>
)");
  }
  const xml::Document document = draft.parse(container::signatures_xml_path);
  xml::Splices splices(document.text());
  // Its whitespace is signed, and so it must not be indented.
  if (document.root().self_closing()) {
    splices.append_child(document.root(), signature);
  } else {
    splices.insert(document.root().end_tag.begin, signature + '\n');
  }
  draft.apply(container::signatures_xml_path, splices);
}

}  // namespace
}  // namespace octavo::crypto

namespace octavo {

WriteResult sign(const Source& book, const Signer& signer, const Destination& destination,
                 const Limits& limits) {
  crypto::start_xmlsec();
  edit::Draft draft = edit::open_draft(book, destination, limits);
  edit::package_paths(draft);  // refuses what is no book
  draft.put(container::mimetype_path, draft.view()->read(container::mimetype_path));
  crypto::add_signature(draft, crypto::signature_over(*draft.view(), signer));
  return edit::with_warnings(crypto::warnings_about(signer), edit::save(draft, destination, book));
}

WriteResult sign(const std::filesystem::path& book, const Signer& signer,
                 const Destination& destination, const Limits& limits) {
  return sign(Source(book), signer, destination, limits);
}

}  // namespace octavo
