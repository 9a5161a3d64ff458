#include "crypto/xmlsec.hpp"

#include <exception>

#include <libxml/parser.h>
#include <xmlsec/errors.h>
#include <xmlsec/io.h>
#include <xmlsec/openssl/app.h>
#include <xmlsec/openssl/crypto.h>

#include "base/fail.hpp"
#include "syntax/path.hpp"

namespace octavo::crypto {
namespace {

// xmlsec's callbacks take no argument of ours.
thread_local ReadableFiles* readable_files = nullptr;

}  // namespace

void start_xmlsec() {
  static const bool started = [] {
    xmlInitParser();
    if (xmlSecInit() < 0 || xmlSecOpenSSLAppInit(nullptr) < 0 || xmlSecOpenSSLInit() < 0)
      return false;
    xmlSecErrorsSetCallback(
        [](const char*, int, const char*, const char*, const char*, int, const char*) {});
    xmlSetExternalEntityLoader(
        [](const char*, const char*, xmlParserCtxt*) -> xmlParserInput* { return nullptr; });
    xmlSecIOCleanupCallbacks();  // those for files, HTTP and FTP
    return xmlSecIORegisterCallbacks([](const char*) { return 1; }, ReadableFiles::open,
                                     ReadableFiles::read, ReadableFiles::close) == 0;
  }();
  if (!started) fail(ErrorCode::io, "xmlsec cannot be started");
}

XmlDocument parse_for_xmlsec(std::string_view text) {
  constexpr int options =
      XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC;
  return XmlDocument(
      xmlReadMemory(text.data(), static_cast<int>(text.size()), nullptr, "UTF-8", options));
}

ReadableFiles::ReadableFiles(const container::Container& container)
    : container_(container), bytes_left_(container.limits().book_size) {
  readable_files = this;
}

ReadableFiles::~ReadableFiles() { readable_files = nullptr; }

void ReadableFiles::offer(std::string_view uri, const container::Entry& entry) {
  offered_.emplace(percent_decode(uri), &entry);  // xmlsec asks for it decoded
}

void* ReadableFiles::open(const char* uri) noexcept {
  ReadableFiles* files = readable_files;
  const auto* entry = files == nullptr ? nullptr : lookup(files->offered_, std::string_view(uri));
  if (entry == nullptr) return nullptr;
  try {
    if ((*entry)->size > files->bytes_left_) {
      refuse("what the signature covers", "book-size", files->container_.limits().book_size);
    }
    files->bytes_left_ -= (*entry)->size;
    return files->container_.open(**entry).release();
  } catch (const std::exception& error) {
    files->failure_ = error.what();
    return nullptr;
  }
}

int ReadableFiles::read(void* stream, char* buffer, int size) noexcept {
  try {
    return static_cast<int>(
        static_cast<container::Stream*>(stream)->read({buffer, static_cast<std::size_t>(size)}));
  } catch (const std::exception& error) {
    readable_files->failure_ = error.what();
    return -1;
  }
}

int ReadableFiles::close(void* stream) noexcept {
  std::default_delete<container::Stream>()(static_cast<container::Stream*>(stream));
  return 0;
}

}  // namespace octavo::crypto
