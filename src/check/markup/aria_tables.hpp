#pragma once

#include <span>
#include <string_view>

namespace octavo::checker::markup {

/// States are named without "aria-". Those that any element may have are left out.
struct AriaRoles {
  std::string_view names;
  std::string_view states;
  std::string_view required_states;
};

/// An element that is not listed may have any role, and without one has no states.
struct AriaHosts {
  /// "a.link" has an href, "li.menu" is in a menu, and "input.TYPE" or "button.TYPE" has that type.
  std::string_view elements;
  std::string_view roles;   ///< "*" for any.
  std::string_view states;  ///< Those that it may have without a role.
};

extern const std::span<const AriaRoles> aria_roles;
extern const std::span<const AriaHosts> aria_hosts;
/// The rows that EPUB 3.4 adds or replaces, and the role that it drops.
extern const std::span<const AriaRoles> newer_aria_roles;
extern const std::span<const AriaHosts> newer_aria_hosts;
inline constexpr std::string_view dropped_aria_role = "directory";
/// All the states that depend on the role.
extern const std::string_view aria_role_states;

}  // namespace octavo::checker::markup
