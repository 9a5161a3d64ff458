#include <array>

#include "check/profiles/profiles.hpp"
#include "check/xml_file.hpp"

namespace octavo::checker {
namespace {

constexpr grammar::Element search_key_elements[] = {
    {"search-key-map", "id=<ncname> +xml:lang=<language> dir=ltr|rtl", "search-key-group+"},
    {"search-key-group", "id=<ncname> +href=<uri>", "match+"},
    {"match", "id=<ncname> href=<uri> xml:lang=<language> value title phonogram", "value*"},
    {"value", "+value", ""},
};

class SearchKeyLinks final : public xml::Handler {
 public:
  SearchKeyLinks(const ResourceContext& resource, Facts& facts)
      : resource_(resource), facts_(facts) {}

  void start(const xml::Tag& tag) override {
    const auto href = tag.attribute("href");
    // A CFI leads through the package document, which is no target in itself.
    if (href && !contains(*href, "#epubcfi(")) {
      add_reference(resource_, facts_, Use::search_key, *href, tag.span);
    }
  }

 private:
  const ResourceContext& resource_;
  Facts& facts_;
};

}  // namespace

const grammar::Grammar& search_key_map_grammar() {
  static const grammar::Grammar grammar("search-key-map", {{xml::Ns::epub, search_key_elements}});
  return grammar;
}

void check_search_key_map(const ResourceContext& resource, const DecodedText& source,
                          Facts& facts) {
  if (!resource.is_epub3()) return;
  const auto validator = search_key_map_grammar().validator(resource.findings);
  SearchKeyLinks links(resource, facts);
  check_xml(resource, source, std::array<xml::Handler*, 2>{validator.get(), &links});
}

}  // namespace octavo::checker
