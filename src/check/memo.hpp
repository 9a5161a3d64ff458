#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/string_map.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

/// What the pass over each document found. `fix` checks a book again after every repair, and with
/// this it reads only the documents that have changed, or whose place in the package has.
class Memo {
 public:
  /// Stands for the bytes of a file: the same pointer means the same bytes.
  using Edition = std::shared_ptr<const void>;

  /// Of the book that is checked next, by path.
  void set_editions(StringMap<Edition> editions) { editions_ = std::move(editions); }

  /// Gives the document's facts and reports its faults, from memory or else by `check`, which says
  /// whether it could read the file. Threads may call it at once.
  void check_once(const ResourceContext& resource, Facts& facts,
                  const std::function<bool(const ResourceContext&)>& check);

 private:
  struct Record {
    Edition edition;
    std::string circumstances;
    Facts facts;
    std::vector<Fault> faults;
  };

  std::shared_ptr<const Record> record_of(std::string_view path);

  StringMap<Edition> editions_;
  std::mutex mutex_;
  StringMap<std::shared_ptr<const Record>> records_;
};

}  // namespace octavo::checker
