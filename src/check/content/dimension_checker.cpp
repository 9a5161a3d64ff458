#include <algorithm>
#include <string_view>
#include <utility>

#include "check/catalogue/dimensions.hpp"
#include "check/content/handlers.hpp"
#include "publication/media_types.hpp"
#include "syntax/viewport.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

bool has_fixed_dimensions(const ResourceContext& resource) {
  return resource.rendition != nullptr && resource.rendition->fixed_layout.covers(*resource.item);
}

void check_viewport(std::string_view content, Span span, const Findings& findings) {
  const auto [properties, well_formed] = parse_viewport(content);
  if (!well_formed) {
    findings.add(rule::malformed_viewport, span, content);
    return;
  }
  for (const std::string_view name : {"width", "height"}) {
    const auto first = std::ranges::find(properties, name, &ViewportProperty::name);
    if (first == properties.end()) {
      findings.add(rule::viewport_without_dimension, span, name);
    } else if (!is_valid_dimension(*first)) {
      findings.add(rule::invalid_viewport_dimension, span, name, first->value);
    }
    if (std::ranges::count(properties, name, &ViewportProperty::name) > 1) {
      findings.add(rule::repeated_viewport_dimension, span, name);
    }
  }
}

class DimensionChecker final : public xml::Handler {
 public:
  explicit DimensionChecker(const ResourceContext& resource)
      : findings_(resource.findings),
        is_fixed_(has_fixed_dimensions(resource)),
        needs_view_box_(is_fixed_ && resource.media_type == media_type::svg) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    return is_one_of(element.local, {"head", "meta", "svg"}) ? xml::Interest::tags
                                                             : xml::Interest::none;
  }

  void start(const xml::Tag& tag) override {
    if (needs_view_box_ && tag.is(Ns::svg, "svg")) {
      needs_view_box_ = false;
      if (!tag.has("viewBox")) findings_.add(rule::fixed_layout_svg_without_view_box, tag.span);
    } else if (tag.is(Ns::xhtml, "meta") && tag.value("name") == "viewport") {
      start_viewport(tag);
    }
  }

  void end(const xml::Name& name, Span span) override {
    if (is_fixed_ && !has_viewport_ && name.is(Ns::xhtml, "head")) {
      findings_.add(rule::fixed_layout_without_viewport, span);
    }
  }

 private:
  void start_viewport(const xml::Tag& meta) {
    if (!is_fixed_) {
      findings_.add(rule::viewport_in_reflowable_document, meta.span);
    } else if (std::exchange(has_viewport_, true)) {
      findings_.add(rule::second_viewport, meta.span);
    } else {
      check_viewport(meta.attribute("content").value_or(""), meta.span, findings_);
    }
  }

  const Findings& findings_;
  bool is_fixed_;
  bool needs_view_box_;
  bool has_viewport_ = false;
};

}  // namespace

std::unique_ptr<xml::Handler> dimension_checker(const ResourceContext& resource, Facts& /*facts*/) {
  return std::make_unique<DimensionChecker>(resource);
}

}  // namespace octavo::checker
