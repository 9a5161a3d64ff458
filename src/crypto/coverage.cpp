#include "crypto/coverage.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/encoding.hpp"
#include "syntax/href.hpp"
#include "syntax/path.hpp"

namespace octavo::crypto {
namespace {

using xml::Element;
using xml::Ns;

class Surveyor {
 public:
  Surveyor(const container::Container& book, ReadableFiles& readable)
      : book_(book), readable_(readable) {}

  Coverage run(const Element& signature) && {
    if (const Element* info = signature.child(Ns::xmldsig, "SignedInfo"))
      take_references(*info, true);
    const StringSet signed_ids = std::move(ids_);
    for (const Element* object : signature.children_named(Ns::xmldsig, "Object")) {
      for (const Element* manifest : object->children_named(Ns::xmldsig, "Manifest")) {
        // Anybody can add a manifest: it counts only if it is signed itself.
        take_references(*manifest, signed_ids.contains(manifest->value("Id")) ||
                                       signed_ids.contains(object->value("Id")));
      }
    }
    return std::move(coverage_);
  }

 private:
  void take_references(const Element& parent, bool is_signed) {
    for (const Element* reference : parent.children_named(Ns::xmldsig, "Reference")) {
      const std::string_view uri = reference->attribute("URI").value_or("");
      if (uri.empty()) continue;  // signatures.xml itself
      if (uri.starts_with('#') && xml::is_ncname(uri.substr(1))) {
        ids_.emplace(uri.substr(1));
      } else if (const container::Entry* file = file_at(uri)) {
        if (reference->child(Ns::xmldsig, "Transforms") != nullptr) require_within_limits(*file);
        readable_.offer(uri, *file);
        if (is_signed) coverage_.files.push_back(file);
      }
    }
  }

  const container::Entry* file_at(std::string_view uri) {
    const Href target = resolve_href("", uri);
    // xmlsec goes by the decoded URI, which must not be able to mean another file than it does
    // here.
    const std::string decoded = percent_decode(uri);
    const bool plain = target.is_local() && !target.leaks && !target.fragment &&
                       !target.has_query &&
                       (decoded == target.path || decoded == "./" + target.path);
    const container::Entry* file = plain ? book_.find(target.path) : nullptr;
    if (file == nullptr && coverage_.fault.empty()) {
      coverage_.fault = plain ? fmt::format("{} is missing", target.path)
                              : fmt::format("it refers to {}, which is no file in the book", uri);
    }
    return file;
  }

  // To canonicalise a file xmlsec parses it, without any limit of its own.
  void require_within_limits(const container::Entry& file) {
    xml::Handler nobody;
    if (xml::parse(decode_text(book_.read(file)).text, nobody, book_.limits())) {
      coverage_.fault = fmt::format("{} is signed as XML, and is not well-formed", file.path);
    }
  }

  const container::Container& book_;
  ReadableFiles& readable_;
  StringSet ids_;
  Coverage coverage_;
};

}  // namespace

Coverage survey(const Element& signature, const container::Container& book,
                ReadableFiles& readable) {
  return Surveyor(book, readable).run(signature);
}

}  // namespace octavo::crypto
