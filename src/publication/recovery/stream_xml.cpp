#include "publication/recovery/stream_xml.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "publication/recovery/mend_encoding.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "xml/entities.hpp"
#include "xml/parser.hpp"

namespace octavo::recovery {
namespace {

/// Ends the parse at whatever mend_xml might change. A false alarm costs only time.
class Suspicion final : public xml::Handler {
 public:
  void doctype(const xml::Doctype& doctype) override {
    raise_if(doctype.system_id &&
             !xml::brings_html_entities(doctype.public_id.value_or(""), *doctype.system_id));
  }

  void skipped_entity(std::string_view /*name*/, Span /*span*/) override { raise_if(true); }

  void start(const xml::Tag& tag) override {
    using xml::Ns;
    const xml::Name& name = tag.name;
    if (std::exchange(at_root_, false)) {
      raise_if(!name.is(Ns::xhtml, "html") && !name.is(Ns::svg, "svg"));
    }
    const bool in_capitals = name.local.front() >= 'A' && name.local.front() <= 'Z';
    raise_if(name.ns == Ns::none ||
             (name.ns == Ns::xhtml && (in_capitals || is_one_of(name.local, {"svg", "math"}))));
    raise_if(std::ranges::any_of(tag.bindings, [](const xml::Binding& binding) {
      return is_one_of(binding.prefix, {"dc", "opf", "epub"}) &&
             xml::namespace_of(binding.uri) == Ns::other;
    }));
  }

 private:
  static void raise_if(bool suspect) {
    if (suspect) throw xml::SyntaxError{};
  }

  bool at_root_ = true;
};

}  // namespace

void stream_xml(std::string bytes, std::string_view path, const Limits& limits, Log& log,
                std::string_view language, const FreshHandlers& fresh_handlers) {
  std::string text = mend_encoding(std::move(bytes), language, {log, path});
  Suspicion suspicion;
  std::vector<xml::Handler*> handlers = fresh_handlers();
  handlers.insert(handlers.begin(), &suspicion);
  if (!xml::parse(text, handlers, limits)) return;
  const xml::Document mended = mend_xml(std::move(text), path, limits, log, language);
  xml::parse(mended.text(), fresh_handlers(), limits);
}

}  // namespace octavo::recovery
