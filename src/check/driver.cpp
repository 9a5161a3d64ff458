#include "check/driver.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/unicode.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/container/meta_inf_rules.hpp"
#include "check/document.hpp"
#include "check/family.hpp"
#include "check/media/media.hpp"
#include "check/musts/musts.hpp"
#include "check/package/package.hpp"
#include "platform/parallel.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

/// A manifest item with the file that holds it.
struct ResourceTask {
  const opf::Item* item;
  const container::Entry* entry;
  const container::EncryptedFile* encrypted;
  std::string type;  ///< In lower case.
  bool is_document = false;
};

bool is_spine_toc(const opf::Package& package, const opf::Item& item) {
  return &item == package.item_by_id(package.spine.toc);
}

/// What the item is meant to be, if its media type keeps it from being checked as that.
std::optional<ItemPurpose> thwarted_role(const opf::Package& package, const opf::Item& item) {
  const auto is_miscased = [&](std::string_view type) {
    return item.media_type != type && equals_ignoring_case(item.media_type, type);
  };
  if (is_spine_toc(package, item))
    return item.media_type == media_type::ncx ? std::nullopt : std::optional(ItemPurpose::ncx);
  if (package.version == EpubVersion::epub2) return std::nullopt;
  if (item.has_property("nav") && item.media_type != media_type::xhtml)
    return ItemPurpose::navigation;
  if (is_miscased(media_type::smil)) return ItemPurpose::overlay;
  if (is_miscased(media_type::search_key_map)) return ItemPurpose::search_key_map;
  return std::nullopt;
}

ResourceTask task_for(const RenditionContext& rendition, const opf::Item& item,
                      const container::Entry& entry) {
  ResourceTask task{&item, &entry, rendition.book->encryption.find(item.target.path),
                    to_lower(item.media_type)};
  task.is_document = task.encrypted == nullptr &&
                     has_document_rules(task.type, rendition.package.version) &&
                     (task.type != media_type::ncx || is_spine_toc(rendition.package, item));
  return task;
}

/// What there is to read, within the limits, and the largest first so that threads end together.
std::vector<ResourceTask> plan_resources(const RenditionContext& rendition, EntryReader& reader) {
  const opf::Package& package = rendition.package;
  std::vector<ResourceTask> tasks;
  std::set<std::tuple<const container::Entry*, std::string_view, std::string_view>> planned;
  for (const opf::Item& item : package.manifest.items) {
    const std::string& path = item.target.path;
    if (!item.target.is_local() || path == package.path) continue;
    const container::Entry* entry = rendition.book->container.find(path);
    if (const auto role = thwarted_role(package, item)) {
      rendition.findings.add(rule::item_not_checked, item.span, path, *role, item.media_type);
    } else if (entry == nullptr) {
      rendition.findings.in(to_nfc(path)).add(rule::listed_file_missing, nowhere, path, item.id);
    } else if (planned.emplace(entry, item.media_type, item.properties).second) {
      tasks.push_back(task_for(rendition, item, *entry));
      const bool is_parsed =
          tasks.back().is_document ||
          is_parsed_as_foreign_xml(tasks.back().type, entry->size, rendition.options.limits);
      is_parsed ? reader.reserve_parsed(*entry) : reader.reserve_streamed(*entry);
    }
  }
  std::ranges::stable_sort(tasks, std::greater<>(),
                           [](const auto& task) { return task.entry->size; });
  return tasks;
}

void check_resource(const RenditionContext& rendition, const ResourceTask& task,
                    EntryReader& reader, Memo* memo, Facts& facts) {
  const container::Entry& entry = *task.entry;
  const ResourceContext resource{
      rendition.options, rendition.package.version,         rendition.profile, entry.path,
      task.type,         rendition.findings.in(entry.path), &rendition,        task.item};
  if (task.encrypted != nullptr) {
    check_encrypted_resource(resource, *task.encrypted, entry, reader);
  } else if (task.is_document) {
    const auto read_and_check = [&](const ResourceContext& document) {
      auto bytes = reader.read(entry);
      if (bytes) check_document(document, std::move(*bytes), facts);
      return bytes.has_value();
    };
    if (memo != nullptr) return memo->check_once(resource, facts, read_and_check);
    read_and_check(resource);
  } else {
    // Of the other media EPUBCheck opens only images, so only they can decide the verdict.
    reader.stream(entry,
                  media_type::is_image(task.type) ? rule::unreadable_file : rule::zip_entry_damaged,
                  [&](container::Stream& bytes) { check_media(resource, bytes, facts); });
  }
}

}  // namespace

void check_rendition(const BookContext& book, const opf::Package& package, EntryReader& reader,
                     Memo* memo) {
  const Findings findings = book.findings.in(package.path);
  const RenditionContext rendition{&book, book.options, package,
                                   choose_profile(package, book.options.profile, findings),
                                   findings};
  check_package_in_book(rendition);

  const std::vector<ResourceTask> tasks = plan_resources(rendition, reader);
  std::uint64_t size = 0;
  for (const ResourceTask& task : tasks) size += task.entry->size;
  std::vector<Facts> facts(package.manifest.items.size());
  platform::parallel_for(tasks.size(), jobs_worth_starting(size, book.options.jobs),
                         [&](std::size_t index) {
                           check_resource(rendition, tasks[index], reader, memo,
                                          facts[package.position_of(*tasks[index].item)]);
                         });

  if (!is_complete(package)) return;
  for (const Family& family : book.families) {
    if (family.close != nullptr) family.close(rendition, facts);
  }
}

}  // namespace octavo::checker
