#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "check/catalogue/keys.hpp"
#include "check/findings.hpp"
#include "container/zip_archive.hpp"

namespace octavo::checker {

/// Runs `action`. If it meets damaged data, that becomes a finding of `rule`, whose one detail is
/// the cause. Any other Error passes through.
void report_damage(const Findings& findings, const RuleWith<key::reason>& rule,
                   const std::function<void()>& action);

/// Reads the files of a book for the rules. It verifies each ZIP entry on the way, so that none has
/// to be inflated a second time for that. Threads may read at once.
class EntryReader {
 public:
  EntryReader(const container::Container& container, Findings findings);

  /// Counts a file that is going to be read against the limits on the whole book, which several
  /// packages that list the same files would otherwise get round. Throws Error. For one thread.
  void reserve_parsed(const container::Entry& entry);
  void reserve_streamed(const container::Entry& entry);

  /// No value, and a fatal finding, if the entry is damaged.
  std::optional<std::string> read(const container::Entry& entry);

  /// Lets `inspect` read as much of the entry as it wants, in constant memory. Damage is a finding
  /// of `on_damage`.
  void stream(const container::Entry& entry, const RuleWith<key::reason>& on_damage,
              const std::function<void(container::Stream&)>& inspect);

  /// Verifies the entries that no rule has read.
  void verify_the_rest(unsigned jobs);

 private:
  std::atomic<bool>& visited(const container::Entry& entry);
  void verify(const container::Entry& entry, std::uint32_t crc) const;

  const container::Container& container_;
  const container::ZipArchive* archive_;  ///< Null for a folder, which has nothing to verify.
  Findings findings_;
  std::vector<std::atomic<bool>> visited_;
  std::uint64_t parsed_size_ = 0;
  std::uint64_t streamed_size_ = 0;
};

/// How many threads `size` bytes are worth: starting one costs as much as checking a small book.
unsigned jobs_worth_starting(std::uint64_t size, unsigned jobs);

}  // namespace octavo::checker
