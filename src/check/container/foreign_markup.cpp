#include "check/container/foreign_markup.hpp"

#include <utility>

#include "check/catalogue/container.hpp"

namespace octavo::checker {

void ForeignMarkupFilter::start(const xml::Tag& tag) {
  const bool is_root = !std::exchange(in_root_, true);
  const bool is_own = tag.name.ns == xml::Ns::container || tag.name.ns == xml::Ns::none;
  if (foreign_depth_ > 0 || (!is_own && !is_root)) {
    if (foreign_depth_++ == 0)
      findings_.add(rule::container_foreign_element, tag.span, tag.name.qualified);
    return;
  }
  own_attributes_.clear();
  for (const xml::Attribute& attribute : tag.attributes) {
    if (is_foreign(tag, attribute.name)) {
      findings_.add(rule::container_foreign_attribute, tag.span, attribute.name.qualified,
                    tag.name.qualified);
    } else {
      own_attributes_.push_back(attribute);
    }
  }
  validator_.start({tag.name, own_attributes_, tag.bindings, tag.span});
}

void ForeignMarkupFilter::end(const xml::Name& name, Span span) {
  if (foreign_depth_ == 0) return validator_.end(name, span);
  --foreign_depth_;
}

void ForeignMarkupFilter::text(std::string_view text, Span span) {
  if (foreign_depth_ == 0) validator_.text(text, span);
}

bool ForeignMarkupFilter::is_foreign(const xml::Tag& tag, const xml::Name& attribute) const {
  if (attribute.ns == xml::Ns::rendition)
    return version_ != EpubVersion::epub3 || tag.name.local != "rootfile";
  return attribute.ns != xml::Ns::none && attribute.ns != xml::Ns::container;
}

}  // namespace octavo::checker
