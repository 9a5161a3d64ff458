#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "epubcheck/messages.hpp"
#include "epubcheck/survey.hpp"

// EPUBCheck's three reports.
namespace octavo::epubcheck {

struct Assessment {
  std::string input;  ///< As it was given.
  std::string path;   ///< From the working folder, if it is below that.
  std::string custom_messages;
  std::vector<MessageGroup> messages;
  Survey survey;
  long milliseconds = 0;
};

std::string json_document(const Assessment& assessment);
/// In the form of JHOVE.
std::string xml_document(const Assessment& assessment);
std::string xmp_document(const Assessment& assessment);

}  // namespace octavo::epubcheck
