#include "check/container/grammars.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/datatypes.hpp"
#include "syntax/media_type.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

bool is_base64_text(std::string_view text) {
  const std::string joined = join(words(text), "");
  const std::string_view digits =
      std::string_view(joined).substr(0, joined.find_last_not_of('=') + 1);
  return joined.size() % 4 == 0 && joined.size() - digits.size() <= 2 &&
         std::ranges::all_of(digits, [](char c) { return is_alnum(c) || c == '+' || c == '/'; });
}

constexpr grammar::Datatype meta_inf_datatypes[] = {
    {"base64", described::base64, is_base64_text},
    {"media-type", described::media_type, starts_like_media_type},
};

constexpr grammar::Element container2_rows[] = {
    {"container", "+version", "rootfiles"},
    {"rootfiles", "", "rootfile+"},
    {"rootfile", "+full-path +media-type", ""},
};

// The rendition attributes are judged with the other rules of Multiple-Rendition Publications.
constexpr grammar::Element container3_rows[] = {
    {"container", "+version=1.0", "rootfiles, links?"},
    {"rootfiles", "", "rootfile+"},
    {"rootfile", "+full-path=<uri> +media-type=application/oebps-package+xml rendition:*", ""},
    {"links", "", "link+"},
    {"link", "+href=<uri> +rel=(<nmtoken>)+ media-type=<media-type>", ""},
};

constexpr grammar::Element security_root_rows[] = {
    {"encryption", "", "(xmlenc:EncryptedData | xmlenc:EncryptedKey)+"},
    {"signatures", "", "xmldsig:Signature+"},
};

// XML Encryption Syntax and Processing 1.1, §3.
constexpr grammar::Element xmlenc_rows[] = {
    {"EncryptedData", "%encrypted-attributes", "%encrypted"},
    {"EncryptedKey", "%encrypted-attributes Recipient",
     "%encrypted, ReferenceList?, CarriedKeyName?"},
    {"EncryptionMethod", "+Algorithm=<uri>",
     "#text & (KeySize?, OAEPparams?, (xmldsig:DigestMethod | xmldsig:extension)*)"},
    {"KeySize", "", "=<integer>"},
    {"OAEPparams CipherValue KA-Nonce", "", "=<base64>"},
    {"CipherData", "", "CipherValue | CipherReference"},
    {"CipherReference", "+URI=<uri>", "Transforms?"},
    {"Transforms", "", "xmldsig:Transform+"},
    {"AgreementMethod", "+Algorithm=<uri>", "(#text | xmldsig:anything)*"},
    {"ReferenceList", "", "(DataReference | KeyReference)+"},
    {"DataReference KeyReference", "+URI=<uri>", "xmldsig:anything*"},
    {"CarriedKeyName", "", "#text"},
    {"EncryptionProperties", "Id=<ncname>", "EncryptionProperty+"},
    {"EncryptionProperty", "Id=<ncname> Target=<uri> xml:*",
     "(#text | compression:Compression | xmldsig:extension)*"},
};
constexpr grammar::Group xmlenc_groups[] = {
    {"encrypted-attributes", "Id=<ncname> Type=<uri> MimeType Encoding=<uri>"},
    {"encrypted", "EncryptionMethod?, xmldsig:KeyInfo?, CipherData, EncryptionProperties?"},
};
constexpr grammar::Group xmlenc_epub2_groups[] = {
    {"encrypted-attributes", "Id=<ncname> Type=<uri> MimeType Encoding=<uri> other:schemaLocation"},
    {"encrypted", "EncryptionMethod? & xmldsig:KeyInfo? & CipherData? & EncryptionProperties?"},
};

// EPUB 3.3 §4.2.6.3.2.2. EPUB 2 knows no such attributes.
constexpr grammar::Element compression3_rows[] = {
    {"Compression", "+Method=0|8 +OriginalLength=<unsigned>", ""}};
constexpr grammar::Element compression2_rows[] = {{"Compression", "", ""}};

// XML Signature Syntax and Processing 1.1, §4 and §5.
constexpr grammar::Element xmldsig_rows[] = {
    {"Signature", "Id=<ncname>", "SignedInfo, SignatureValue, KeyInfo?, Object*"},
    {"SignatureValue", "Id=<ncname>", "=<base64>"},
    {"SignedInfo", "Id=<ncname>", "CanonicalizationMethod, SignatureMethod, Reference+"},
    {"CanonicalizationMethod DigestMethod", "+Algorithm=<uri>", "(#text | extension)*"},
    {"SignatureMethod", "+Algorithm=<uri>", "#text & (HMACOutputLength?, extension*)"},
    {"HMACOutputLength", "", "=<integer>"},
    {"Reference", "Id=<ncname> URI=<uri> Type=<uri>", "Transforms?, DigestMethod, DigestValue"},
    {"Transforms", "", "Transform+"},
    {"Transform", "+Algorithm=<uri>", "(#text | XPath | extension)*"},
    {"XPath KeyName MgmtData", "", "#text"},
    {"DigestValue", "", "=<base64>"},
    {"KeyInfo", "Id=<ncname>",
     "#text & (KeyName | KeyValue | RetrievalMethod | X509Data | PGPData | SPKIData | MgmtData | "
     "xmlenc:EncryptedKey | xmlenc:AgreementMethod | extension)+"},
    {"KeyValue X509Data PGPData SPKIData", "", "(#text | anything)*"},
    {"RetrievalMethod", "URI=<uri> Type=<uri>", "Transforms?"},
    {"Object", "Id=<ncname> MimeType Encoding=<uri>",
     "(#text | Manifest | SignatureProperties | extension)*"},
    {"Manifest", "Id=<ncname>", "Reference+"},
    {"SignatureProperties", "Id=<ncname>", "SignatureProperty+"},
    {"SignatureProperty", "Id=<ncname> +Target=<uri>", "(#text | extension)*"},
    {"extension", "*", "(#text | anything)*", "*!xmldsig!xmlenc!compression"},
    {"anything", "*", "(#text | anything)*", "*"},
};

constexpr grammar::Module security_roots{Ns::container, security_root_rows, {}, meta_inf_datatypes};
constexpr grammar::Module xml_encryption{Ns::xmlenc, xmlenc_rows, xmlenc_groups};
constexpr grammar::Module xml_signature{Ns::xmldsig, xmldsig_rows};
constexpr grammar::Module ocf_compression{Ns::compression, compression3_rows};

}  // namespace

const grammar::Grammar& container_grammar(EpubVersion version) {
  if (version == EpubVersion::epub2) {
    static const grammar::Grammar epub2("container", {{Ns::container, container2_rows}});
    return epub2;
  }
  static const grammar::Grammar epub3("container",
                                      {{Ns::container, container3_rows, {}, meta_inf_datatypes}});
  return epub3;
}

const grammar::Grammar& encryption_grammar(EpubVersion version) {
  if (version == EpubVersion::epub2) {
    static const grammar::Grammar epub2("encryption", {security_roots,
                                                       xml_encryption,
                                                       xml_signature,
                                                       {Ns::xmlenc, {}, xmlenc_epub2_groups},
                                                       {Ns::compression, compression2_rows}});
    return epub2;
  }
  static const grammar::Grammar epub3(
      "encryption", {security_roots, xml_encryption, xml_signature, ocf_compression});
  return epub3;
}

const grammar::Grammar& signatures_grammar() {
  static const grammar::Grammar signatures(
      "signatures", {security_roots, xml_encryption, xml_signature, ocf_compression});
  return signatures;
}

}  // namespace octavo::checker
