#include <utility>

#include "check/book.hpp"
#include "check/document.hpp"
#include "check/package/package.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

std::string_view media_type_for_mode(CheckMode mode) {
  switch (mode) {
    case CheckMode::package:
      return media_type::package;
    case CheckMode::svg:
      return media_type::svg;
    case CheckMode::overlay:
      return media_type::smil;
    default:
      return media_type::xhtml;
  }
}

}  // namespace

void check_lone_document(std::string bytes, std::string_view file_name, const CheckOptions& options,
                         const Findings& findings) {
  const ResourceContext resource{options,   options.document_version,          options.profile,
                                 file_name, media_type_for_mode(options.mode), findings};
  if (options.mode == CheckMode::package) {
    const opf::Package package = check_package_document(resource, decode_text(std::move(bytes)));
    check_package_alone({nullptr, options, package, options.profile, findings});
  } else {
    Facts facts;
    check_document(resource, std::move(bytes), facts);
  }
}

}  // namespace octavo::checker
