#include "publication/recovery/mend_namespaces.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "base/strings.hpp"
#include "syntax/path.hpp"
#include "xml/splice.hpp"

namespace octavo::recovery {
namespace {

using xml::Ns;

struct NamedNamespace {
  std::string_view name;
  Ns ns;
};

constexpr auto namespaces_by_prefix = std::to_array<NamedNamespace>({{"dc", Ns::dc},
                                                                     {"opf", Ns::opf},
                                                                     {"epub", Ns::epub},
                                                                     {"ops", Ns::epub},
                                                                     {"xlink", Ns::xlink},
                                                                     {"svg", Ns::svg},
                                                                     {"m", Ns::mathml},
                                                                     {"mml", Ns::mathml},
                                                                     {"ssml", Ns::ssml},
                                                                     {"ncx", Ns::ncx},
                                                                     {"html", Ns::xhtml},
                                                                     {"xhtml", Ns::xhtml},
                                                                     {"enc", Ns::xmlenc},
                                                                     {"xenc", Ns::xmlenc},
                                                                     {"ds", Ns::xmldsig},
                                                                     {"rendition", Ns::rendition}});

constexpr auto namespaces_by_root = std::to_array<NamedNamespace>({{"html", Ns::xhtml},
                                                                   {"package", Ns::opf},
                                                                   {"ncx", Ns::ncx},
                                                                   {"container", Ns::container},
                                                                   {"encryption", Ns::container},
                                                                   {"smil", Ns::smil},
                                                                   {"svg", Ns::svg}});

Ns namespace_named(std::string_view name, std::span<const NamedNamespace> table) {
  const auto found = std::ranges::find(table, name, &NamedNamespace::name);
  return found == table.end() ? Ns::other : found->ns;
}

bool is_dublin_core_name(std::string_view name) {
  return is_one_of(name, {"title", "creator", "contributor", "identifier", "language", "publisher",
                          "subject", "description", "date", "rights", "source"});
}

/// The namespace that an element without a prefix was meant to have, if it now has `actual`.
Ns intended_namespace(const xml::Element& element, Ns actual, const xml::Element& parent,
                      Ns of_parent) {
  if (actual != Ns::none && actual != of_parent) return actual;
  const std::string_view name = element.name.local;
  if (of_parent == Ns::xhtml && name == "svg") return Ns::svg;
  if (of_parent == Ns::xhtml && name == "math") return Ns::mathml;
  if (of_parent == Ns::container && name == "EncryptedData") return Ns::xmlenc;
  if (of_parent == Ns::opf && parent.name.local == "metadata" && is_dublin_core_name(name))
    return Ns::dc;
  const bool may_hold_any =
      of_parent == Ns::other || of_parent == Ns::dc ||
      (of_parent != Ns::opf &&
       is_one_of(parent.name.local, {"annotation-xml", "foreignObject", "metadata"}));
  return may_hold_any ? actual : of_parent;
}

class NamespaceMender {
 public:
  NamespaceMender(std::string_view text, const Notes& notes) : splices_(text), notes_(notes) {}

  std::optional<std::string> mend(const xml::Element& root, Ns intended) && {
    const std::string_view prefix = root.name.prefix();
    if (root.name.ns != intended) bind(root, prefix, intended);
    if (root.name.ns != intended && !prefix.empty()) rebound_prefix_ = {prefix, intended};
    visit(root, intended, prefix.empty() ? intended : default_in(root, Ns::none));
    return splices_.empty() ? std::nullopt : std::optional(splices_.apply());
  }

 private:
  static Ns default_in(const xml::Element& element, Ns inherited) {
    const auto own = std::ranges::find(element.bindings, "", &xml::Binding::prefix);
    return own == element.bindings.end() ? inherited : xml::namespace_of(own->uri);
  }

  /// `ns` is the element's namespace and `by_default` that for no prefix, both as they will be.
  void visit(const xml::Element& element, Ns ns, Ns by_default) {
    mend_prefixes(element);
    for (const xml::Element& child : element.children) {
      const Ns actual = default_in(child, by_default);
      if (const std::string_view prefix = child.name.prefix(); !prefix.empty()) {
        if (child.name.ns == Ns::dc && ns == Ns::opf) mend_capitals(child);
        visit(child, prefix == rebound_prefix_.name ? rebound_prefix_.ns : child.name.ns, actual);
        continue;
      }
      const Ns intended = intended_namespace(child, actual, element, ns);
      if (intended != actual) bind(child, "", intended);
      visit(child, intended, intended);
    }
  }

  /// OEBPS 1 wrote dc:Title, and some packages of later versions still do.
  void mend_capitals(const xml::Element& element) {
    const std::string local = to_lower(element.name.local);
    if (local == element.name.local) return;
    splices_.rename(element, fmt::format("{}:{}", element.name.prefix(), local));
    notes_.add(RecoveryKind::markup, "<{}> is read in lower case", element.name.qualified);
  }

  /// A well-known prefix whose URI has a slip in it, or is that of an older version.
  void mend_prefixes(const xml::Element& element) {
    for (const xml::Binding& binding : element.bindings) {
      if (!is_one_of(binding.prefix, {"dc", "opf", "epub"}) ||
          xml::namespace_of(binding.uri) != Ns::other)
        continue;
      if (contains(binding.uri, binding.prefix == "dc" ? "purl.org" : "idpf.org")) {
        bind(element, binding.prefix, namespace_named(binding.prefix, namespaces_by_prefix));
      }
    }
  }

  void bind(const xml::Element& element, std::string_view prefix, Ns ns) {
    splices_.set_attribute(element, prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix),
                           xml::uri_of(ns));
    notes_.add(RecoveryKind::namespaces,
               "a namespace on <{}> is missing or wrong, and is read as {}", element.name.qualified,
               xml::uri_of(ns));
  }

  xml::Splices splices_;
  const Notes& notes_;
  NamedNamespace rebound_prefix_{};
};

}  // namespace

std::string usual_namespace(std::string_view prefix) {
  if (prefix == "dcterms") return "http://purl.org/dc/terms/";
  const Ns ns = namespace_named(to_lower(prefix), namespaces_by_prefix);
  return ns == Ns::other ? "urn:x-prefix:" + percent_encode_path(prefix)
                         : std::string(xml::uri_of(ns));
}

std::optional<std::string> mend_namespaces(const xml::Document& document, const Notes& notes) {
  const xml::Element& root = document.root();
  const Ns intended =
      root.name.ns == Ns::oeb ? Ns::oeb : namespace_named(root.name.local, namespaces_by_root);
  if (intended == Ns::other) return std::nullopt;
  return NamespaceMender(document.text(), notes).mend(root, intended);
}

}  // namespace octavo::recovery
