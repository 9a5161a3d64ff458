#pragma once

#include <cstddef>
#include <vector>

#include "check/findings.hpp"
#include "xml/events.hpp"

namespace octavo::checker {

/// EPUB 3.3 §4.2.6.3.1 has container.xml valid once the markup of other namespaces is removed. This
/// passes the rest on, and reports that markup as what it is: allowed, but refused by EPUBCheck.
class ForeignMarkupFilter final : public xml::Handler {
 public:
  /// It keeps `validator` and `findings`. EPUBCheck knows the rendition attributes only in EPUB 3.
  ForeignMarkupFilter(xml::Handler& validator, const Findings& findings, EpubVersion version)
      : validator_(validator), findings_(findings), version_(version) {}

  void start(const xml::Tag& tag) override;
  void end(const xml::Name& name, Span span) override;
  void text(std::string_view text, Span span) override;

 private:
  [[nodiscard]] bool is_foreign(const xml::Tag& tag, const xml::Name& attribute) const;

  xml::Handler& validator_;
  const Findings& findings_;
  EpubVersion version_;
  bool in_root_ = false;
  std::size_t foreign_depth_ = 0;
  std::vector<xml::Attribute> own_attributes_;
};

}  // namespace octavo::checker
