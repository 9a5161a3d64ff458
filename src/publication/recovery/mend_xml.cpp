#include "publication/recovery/mend_xml.hpp"

#include <utility>

#include "base/encoding.hpp"

namespace octavo::recovery {

xml::Document mend_xml(std::string bytes, std::string_view /*path*/, const Limits& limits,
                       Log& /*log*/) {
  return xml::Document::parse(decode_text(std::move(bytes)).text, limits);
}

}  // namespace octavo::recovery
