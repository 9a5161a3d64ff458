#include "publication/recovery/stream_xml.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "octavo/error.hpp"
#include "publication/recovery/mend_encoding.hpp"
#include "xml/entities.hpp"
#include "xml/parser.hpp"

namespace octavo::recovery {
namespace {

/// Ends the parse at whatever mend_xml might change. A false alarm costs only time.
class Suspicion final : public xml::Handler {
 public:
  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    return is_suspect(element) ? xml::Interest::tags : xml::Interest::none;
  }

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
    raise_if(is_suspect(name));
    raise_if(std::ranges::any_of(tag.bindings, [](const xml::Binding& binding) {
      return is_one_of(binding.prefix, {"dc", "opf", "epub"}) &&
             xml::namespace_of(binding.uri) == Ns::other;
    }));
  }

 private:
  static bool is_suspect(const xml::Name& name) {
    const bool in_capitals = name.local.front() >= 'A' && name.local.front() <= 'Z';
    return name.ns == xml::Ns::none ||
           (name.ns == xml::Ns::xhtml && (in_capitals || is_one_of(name.local, {"svg", "math"})));
  }

  static void raise_if(bool suspect) {
    if (suspect) throw xml::SyntaxError{};
  }

  bool at_root_ = true;
};

}  // namespace

bool stream_if_sound(std::string_view bytes, std::vector<xml::Handler*> handlers,
                     const Limits& limits) {
  if (!claims_to_be_utf8(bytes)) return false;
  Suspicion suspicion;
  handlers.insert(handlers.begin(), &suspicion);
  try {
    return !xml::parse(bytes, handlers, limits);
  } catch (const Error& refusal) {
    // Elements that are not closed look like deep nesting. If it is real, mend_xml refuses it too.
    if (refusal.code() != ErrorCode::limit_exceeded) throw;
    return false;
  }
}

}  // namespace octavo::recovery
