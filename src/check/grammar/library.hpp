#pragma once

#include <span>
#include <string_view>

#include "check/grammar/names.hpp"
#include "check/grammar/tables.hpp"

namespace octavo::checker::grammar {

/// The groups and datatypes of a grammar's modules, by name. A later module has the last word.
class Library {
 public:
  struct GroupText {
    std::string_view text;
    const Module* module = nullptr;
  };

  explicit Library(std::span<const Module> modules);

  [[nodiscard]] const GroupText& group(std::string_view name) const;
  [[nodiscard]] const Datatype& datatype(std::string_view name) const;

 private:
  NameTable<GroupText> groups_;
  NameTable<const Datatype*> datatypes_;
};

}  // namespace octavo::checker::grammar
