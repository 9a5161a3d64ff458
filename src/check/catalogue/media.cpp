// How the details of these rules read.
#include "check/catalogue/media.hpp"

namespace octavo::checker {

std::string words_for(const DetectedImage& image) {
  return std::string(image.media_type.empty() ? "no known kind of image" : image.media_type);
}

}  // namespace octavo::checker
