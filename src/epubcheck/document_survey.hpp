#pragma once

#include <string>
#include <string_view>

#include "epubcheck/survey.hpp"
#include "syntax/href.hpp"

namespace octavo::epubcheck {

/// Whether survey_document learns anything from a file of this type.
bool is_surveyed(std::string_view media_type);

/// Adds the references, scripts, fonts and characters of the file at `path` to the survey.
void survey_document(Survey& survey, const std::string& path, std::string_view media_type,
                     std::string bytes, const Limits& limits);

/// As EPUBCheck lists it: an ASCII URL from the container's root, or a whole one.
std::string reference_to(const Href& target);

}  // namespace octavo::epubcheck
