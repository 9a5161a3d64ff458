#pragma once

#include <string>
#include <vector>

#include "crypto/xmlsec.hpp"
#include "xml/tree.hpp"

namespace octavo::crypto {

/// What a Signature element claims to cover, found before xmlsec is let near it.
struct Coverage {
  std::vector<const container::Entry*> files;
  std::string fault;  ///< Why it cannot hold, such as a reference that leaves the book; or empty.
};

/// Offers the files that the signature refers to, in its SignedInfo and its Manifest elements.
Coverage survey(const xml::Element& signature, const container::Container& book,
                ReadableFiles& readable);

}  // namespace octavo::crypto
