#include "check/memo.hpp"

#include <utility>

#include <fmt/core.h>

namespace octavo::checker {
namespace {

/// All that the pass over a document learns from outside it. A rule that comes to look further has
/// to add to this; until it does, `fix` may miss a repair, but its last check is a full one.
std::string circumstances_of(const ResourceContext& resource, const Facts& facts) {
  const RenditionContext& rendition = *resource.rendition;
  const opf::Meta* identifier = rendition.package.unique_identifier();
  std::string all =
      fmt::format("{} {} {} {}\n{}\n{}\n{}\n", static_cast<int>(resource.version),
                  static_cast<int>(resource.profile), rendition.fixed_layout.covers(*resource.item),
                  rendition.package.path, resource.media_type, resource.item->properties,
                  identifier != nullptr ? identifier->value : "");
  for (const Reference reference : facts.references) {
    if (!content::is_embedding(reference.use)) continue;
    if (const opf::Item* target = rendition.package.item_by_path(reference.path))
      all += target->media_type;
    all += '\n';
  }
  return all;
}

}  // namespace

void Memo::check_once(const ResourceContext& resource, Facts& facts,
                      const std::function<bool(const ResourceContext&)>& check) {
  const Edition& edition = editions_.at(std::string(resource.path));
  std::shared_ptr<const Record> record = record_of(resource.path);
  if (record && record->edition == edition &&
      record->circumstances == circumstances_of(resource, record->facts)) {
    facts = record->facts;
  } else {
    FaultLog log(resource.options);
    ResourceContext apart = resource;
    apart.findings = Findings(log, std::string(resource.path));
    if (!check(apart)) return;
    record = std::make_shared<Record>(
        Record{edition, circumstances_of(resource, facts), facts, log.take_sorted()});
    const std::scoped_lock lock(mutex_);
    records_[std::string(resource.path)] = record;
  }
  for (const Fault& fault : record->faults)
    resource.findings.in(fault.path).add_details(*fault.rule, fault.span, fault.details);
}

std::shared_ptr<const Memo::Record> Memo::record_of(std::string_view path) {
  const std::scoped_lock lock(mutex_);
  const auto* record = lookup(records_, path);
  return record != nullptr ? *record : nullptr;
}

}  // namespace octavo::checker
