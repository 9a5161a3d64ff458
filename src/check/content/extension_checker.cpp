#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/content.hpp"
#include "check/content/handlers.hpp"
#include "check/content/semantics.hpp"
#include "publication/media_types.hpp"
#include "syntax/url.hpp"

namespace octavo::checker {
namespace {

using xml::Ns;

constexpr std::string_view data_prefix = "data-";

// HTML §3.2.6.6
bool is_data_attribute_name(std::string_view name) {
  name.remove_prefix(data_prefix.size());
  return xml::is_ncname(name) &&
         std::ranges::none_of(name, [](char c) { return c != to_lower(c); });
}

// EPUB 3.3 §6.1.3.5
bool is_reserved_namespace(std::string_view uri) {
  if (!contains(uri, "w3.org") && !contains(uri, "idpf.org")) return false;
  const std::optional<Url> url = parse_url(uri).url;
  const std::string host = url ? url->host.value_or("") : "";
  return contains(host, "w3.org") || contains(host, "idpf.org");
}

/// The attributes of a namespace that content documents may use are the grammar's to judge.
bool is_content_namespace(Ns ns) {
  return ns == Ns::xml || ns == Ns::xhtml || ns == Ns::epub || ns == Ns::svg || ns == Ns::mathml ||
         ns == Ns::xlink || ns == Ns::ssml || ns == Ns::events;
}

class ExtensionChecker final : public xml::Handler {
 public:
  explicit ExtensionChecker(const ResourceContext& resource)
      : resource_(resource), findings_(resource.findings) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    const bool matters =
        element.ns == Ns::svg ||
        is_one_of(element.local, {"annotation-xml", "base", "embed", "html", "math", "rp"});
    return matters ? xml::Interest::tags : xml::Interest::none;
  }

  [[nodiscard]] bool wants_attribute(const xml::Name& attribute) const override {
    return attribute.ns != Ns::none || attribute.local.starts_with(data_prefix);
  }

  void start(const xml::Tag& tag) override {
    for (const auto& [prefix, uri] : tag.bindings) {
      if (prefix == "epub" && xml::namespace_of(uri) != Ns::epub) {
        findings_.add(rule::epub_prefix_with_other_namespace, tag.span, uri);
      }
    }
    if (tag.name.ns == Ns::xhtml) start_html(tag);
    if (tag.name.ns == Ns::svg) start_svg(tag);
    if (tag.name.ns == Ns::mathml) start_mathml(tag);
    for (const xml::Attribute& attribute : tag.attributes) check_attribute(attribute, tag.span);
  }

  void end(const xml::Name& name, Span span) override {
    const bool is_link = name.is(Ns::svg, "a");
    if (!is_link && !name.is(Ns::mathml, "math")) return;
    std::vector<Described>& open = is_link ? links_ : formulas_;
    const Described element = open.back();
    open.pop_back();
    if (element.has_description) return;
    findings_.add(is_link ? rule::svg_link_without_name : rule::math_without_alternative,
                  {element.span.begin, span.end});
  }

 private:
  /// An open element that needs words for those who cannot see it.
  struct Described {
    Span span;
    bool has_description = false;
  };

  void check_attribute(const xml::Attribute& attribute, Span span) {
    const auto& [name, value] = attribute;
    if (name.ns == Ns::none) {
      if (name.local.starts_with(data_prefix) && !is_data_attribute_name(name.local)) {
        findings_.add(rule::invalid_data_attribute_name, span, name.local);
      }
    } else if (name.is(Ns::epub, "type")) {
      check_semantics(resource_, prefixes_, value, span);
    } else if (name.is(Ns::ssml, "ph")) {
      if (is_blank(value)) findings_.add(rule::empty_pronunciation, span, name.qualified);
    } else if (!is_content_namespace(name.ns) && resource_.media_type == media_type::xhtml &&
               is_reserved_namespace(name.uri)) {
      findings_.add(rule::custom_attribute_in_reserved_namespace, span, name.qualified, name.uri);
    }
  }

  void declare_prefixes(const xml::Tag& tag) {
    if (const auto mappings = tag.attribute(Ns::epub, "prefix")) {
      prefixes_.declare(*mappings, tag.span, findings_);
    }
  }

  void start_html(const xml::Tag& tag) {
    const std::string_view name = tag.name.local;
    if (name == "html") {
      declare_prefixes(tag);
    } else if (name == "base" || name == "embed" || name == "rp") {
      findings_.add(rule::discouraged_element, tag.span, name);
    }
  }

  void start_svg(const xml::Tag& tag) {
    const std::string_view name = tag.name.local;
    if (name == "svg") {
      declare_prefixes(tag);
    } else if (name == "a") {
      const bool named = !tag.value(Ns::xlink, "title").empty() || !tag.value("aria-label").empty();
      links_.push_back({tag.span, named});
    } else if (!links_.empty() && (name == "title" || name == "text")) {
      links_.back().has_description = true;
    }
    if (resource_.options.spec == Spec::epub34) check_xlink_href(tag);
  }

  void start_mathml(const xml::Tag& tag) {
    if (tag.name.local == "math") {
      formulas_.push_back({tag.span, tag.has("alttext")});
    } else if (!formulas_.empty() && tag.name.local == "annotation-xml") {
      formulas_.back().has_description = true;
    }
  }

  void check_xlink_href(const xml::Tag& tag) const {
    const auto outdated = tag.attribute(Ns::xlink, "href");
    if (!outdated || !is_one_of(tag.name.local, {"a", "font-face-uri", "image", "use"})) return;
    if (const auto current = tag.attribute("href"); !current) {
      findings_.add(rule::xlink_href_without_href, tag.span, tag.name.local);
    } else if (current != outdated) {
      findings_.add(rule::xlink_href_differs_from_href, tag.span, *outdated, *current);
    }
  }

  const ResourceContext& resource_;
  const Findings& findings_;
  Prefixes prefixes_{Prefixes::Host::content, resource_.options.spec};
  std::vector<Described> links_;
  std::vector<Described> formulas_;
};

}  // namespace

std::unique_ptr<xml::Handler> extension_checker(const ResourceContext& resource, Facts& /*facts*/) {
  return std::make_unique<ExtensionChecker>(resource);
}

}  // namespace octavo::checker
