#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What the first bytes of a file make it.
struct DetectedImage {
  std::string_view media_type;  ///< Empty if they are those of no image.
};
std::string words_for(const DetectedImage& image);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::DetectedImage> detected_image{"detected_image"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr Rule image_too_short{"image-too-short",
                                      "MED-004",
                                      Severity::error,
                                      "EPUB 3.3 §3.2",
                                      "the image file is too short to have a header",
                                      "Replace it with the whole image."};

inline constexpr RuleWith<key::media_type, key::detected_image> image_type_mismatch{
    "image-type-mismatch",
    "OPF-029",
    Severity::error,
    "EPUB 3.3 §5.6.2",
    "the manifest says that the file is {}, but it is {}",
    "Correct the media-type of its item, or convert the image."};

inline constexpr RuleWith<key::media_type> image_unreadable{
    "image-unreadable",
    "PKG-021",
    Severity::error,
    "EPUB 3.3 §3.2",
    "the file cannot be read as {}",
    "Export the image again as JPEG, PNG or GIF, or declare the type that it really has."};

inline constexpr RuleWith<key::extension> image_extension_unknown{
    "image-extension-unknown",
    "PKG-021",
    Severity::error,
    "EPUB 3.3 §3.2",
    "the name of the image has to end in \".{}\", or some tools take it for corrupt",
    "Rename the file, and change the references to it."};

inline constexpr RuleWith<key::extension, key::media_type, key::other_extension>
    image_extension_wrong{
        "image-extension-wrong",
        "PKG-022",
        Severity::warning,
        "EPUB 3.3 §3.2",
        "the name ends in \".{}\", but the file is {}, for which \".{}\" is usual",
        "Rename the file and change the references to it, or convert the image."};

}  // namespace octavo::rule
