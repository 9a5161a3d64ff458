#include "check/content/content.hpp"

#include "check/markup/markup.hpp"
#include "check/profiles/profiles.hpp"
#include "check/xml_file.hpp"
namespace octavo::checker {

void check_content_document(const Resource& resource, const DecodedText& source, Facts& facts) {
  const auto grammar = markup_validator(resource);
  const auto profile = profile_validator(resource, facts);
  std::vector<xml::Handler*> handlers{grammar.get()};
  if (profile) handlers.push_back(profile.get());
  check_xml(resource, source, handlers);
}
void check_ncx(const Resource&, DecodedText, Facts&) {}
void check_across_documents(const Rendition&, std::span<const Facts>) {}

}  // namespace octavo::checker
