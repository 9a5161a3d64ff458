#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include <libxml/tree.h>
#include <xmlsec/xmlsec.h>

#include "base/string_map.hpp"
#include "container/container.hpp"

// xmlsec and libxml2, set up so that they read nothing but what we hand them.
namespace octavo::crypto {

template <auto release>
struct Releaser {
  void operator()(auto* object) const { release(object); }
};

/// Owns a C object, which `release` frees.
template <typename T, auto release>
using Owned = std::unique_ptr<T, Releaser<release>>;

using XmlDocument = Owned<xmlDoc, xmlFreeDoc>;

/// Call it before anything of xmlsec's. Throws Error.
void start_xmlsec();

/// Null if `text`, in UTF-8, is not well-formed.
XmlDocument parse_for_xmlsec(std::string_view text);

inline const xmlSecByte* xmlsec_bytes(std::string_view bytes) {
  return reinterpret_cast<const xmlSecByte*>(bytes.data());
}

/// While it lives, xmlsec on this thread can read the files that were offered, and no others.
class ReadableFiles {
 public:
  explicit ReadableFiles(const container::Container& container);
  ReadableFiles(const ReadableFiles&) = delete;
  ReadableFiles& operator=(const ReadableFiles&) = delete;
  ~ReadableFiles();

  /// `uri` is as a Reference has it.
  void offer(std::string_view uri, const container::Entry& entry);
  /// Why a file could not be read, or empty.
  [[nodiscard]] const std::string& failure() const { return failure_; }

 private:
  friend void start_xmlsec();

  static void* open(const char* uri) noexcept;
  static int read(void* stream, char* buffer, int size) noexcept;
  static int close(void* stream) noexcept;

  const container::Container& container_;
  StringMap<const container::Entry*> offered_;
  std::uint64_t bytes_left_;  // a signature may name one file any number of times
  std::string failure_;
};

}  // namespace octavo::crypto
