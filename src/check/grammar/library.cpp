#include "check/grammar/library.hpp"

#include <cstddef>

#include "check/grammar/datatypes.hpp"
#include "check/grammar/scanner.hpp"

namespace octavo::checker::grammar {

Library::Library(std::span<const Module> modules) {
  std::size_t group_count = 0;
  std::size_t datatype_count = common_datatypes().size();
  for (const Module& module : modules) {
    group_count += module.groups.size();
    datatype_count += module.datatypes.size();
  }
  groups_ = NameTable<GroupText>(group_count);
  datatypes_ = NameTable<const Datatype*>(datatype_count);

  for (const Datatype& datatype : common_datatypes())
    datatypes_[{.local = datatype.name}] = &datatype;
  for (const Module& module : modules) {
    for (const Group& group : module.groups) groups_[{.local = group.name}] = {group.text, &module};
    for (const Datatype& datatype : module.datatypes)
      datatypes_[{.local = datatype.name}] = &datatype;
  }
}

const Library::GroupText& Library::group(std::string_view name) const {
  const GroupText& found = groups_.find({.local = name});
  if (found.module == nullptr) bad_table("unknown group", name);
  return found;
}

const Datatype& Library::datatype(std::string_view name) const {
  const Datatype* found = datatypes_.find({.local = name});
  if (found == nullptr) bad_table("unknown datatype", name);
  return *found;
}

}  // namespace octavo::checker::grammar
