#pragma once

#include <cstdint>
#include <vector>

#include "check/markup/held_findings.hpp"
#include "octavo/check.hpp"
#include "xml/events.hpp"
#include "xml/per_name.hpp"

namespace octavo::checker::markup {

struct Nester;

/// The ancestors that an element must not have, or must have, at any distance.
class NestingRules final : public xml::Handler {
 public:
  NestingRules(HeldFindings& findings, EpubVersion version)
      : findings_(findings), version_(version) {}

  void start(const xml::Tag& tag) override;
  void end(const xml::Name& /*name*/, Span /*span*/) override { ancestors_.pop_back(); }

 private:
  void check_required_ancestors(const xml::Tag& tag, std::uint32_t ancestors);

  HeldFindings& findings_;
  EpubVersion version_;
  xml::PerName<const Nester*> nesters_;
  std::vector<std::uint32_t> ancestors_{
      0};  // for each open element, a bit for each kind that is open
};

}  // namespace octavo::checker::markup
