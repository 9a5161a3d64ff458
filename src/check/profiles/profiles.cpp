#include "check/profiles/profiles.hpp"

namespace octavo::checker {

std::unique_ptr<xml::Handler> profile_validator(const Resource&, Facts&) { return nullptr; }
void check_search_key_map(const Resource&, DecodedText, Facts&) {}
void check_profiles_across_documents(const Rendition&, std::span<const Facts>) {}

}  // namespace octavo::checker
