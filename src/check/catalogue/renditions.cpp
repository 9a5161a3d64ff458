// How the details of these rules read.
#include "check/catalogue/renditions.hpp"

namespace octavo::checker {

std::string words_for(const RenditionValue& value) {
  if (value.attribute == "language") return "a language tag, such as fr-CA";
  if (value.attribute == "layout") return "reflowable or pre-paginated";
  if (value.attribute == "accessMode")
    return "one or more of auditory, tactile, textual and visual";
  if (value.attribute != "media") return "text";
  return "a media query of Level 3 with no media type but all, such as (min-width: 1024px)";
}

}  // namespace octavo::checker
