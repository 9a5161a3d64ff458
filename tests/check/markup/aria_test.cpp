#include "check/markup/aria.hpp"

#include "check/markup/aria_tables.hpp"
#include "check/markup/markup_cases.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {
namespace {

TEST(Aria, RolesSuitTheirElements) {
  html_body.expect({
      {"<section role='doc-chapter'/><span role='doc-chapter'/><a href='a' role='doc-noteref'/>",
       ""},
      {"<aside role='doc-chapter'/>", "aria-role-not-allowed"},
      {"<a href='a' role='note'/>", "aria-role-not-allowed"},
      {"<label role='note'/>", "aria-role-not-allowed"},
      {"<meta itemprop='a' content='b' role='none'/>", "aria-role-not-allowed"},
      {"<meta property='dc:a' content='b' role='none'/>", ""},
      {"<p role='note region'/>", "aria-role-unknown"},
      {"<ol><li role='doc-endnote'/></ol>", "aria-role-deprecated"},
  });
}

TEST(Aria, StatesSuitTheirRoles) {
  html_body.expect({
      {"<nav aria-label='a'/><h1 aria-level='1'/><p role='heading' aria-level='1'/>", ""},
      {"<p aria-level='1'/>", "aria-state-not-allowed"},
      {"<h1 role='tab' aria-level='1'/>", "aria-state-not-allowed"},
      {"<p role='switch'/>", "aria-state-missing"},
      {"<input type='checkbox' role='switch'/>", ""},
      {"<p aria-hidden='yes'/>", "attribute-value-invalid"},
      {"<p aria-foo=''/>", "attribute-not-allowed"},
  });
}

TEST(Aria, SuggestsTheRoleForATermOfEpubType) {
  EXPECT_THAT(check(minimal_book().body("<div role='chapter'/>")),
              Reports("aria-role-unknown").naming("doc-chapter"));
}

TEST(Aria, TablesNameOnlyKnownRolesAndStates) {
  using namespace checker::markup;
  for (const AriaHosts& host : aria_hosts) {
    for (const auto role : words(host.roles))
      EXPECT_TRUE(role == "*" || is_aria_role(role)) << role;
    for (const auto state : words(host.states))
      EXPECT_TRUE(has_word(aria_role_states, state)) << state;
  }
  for (const AriaRoles& role : aria_roles) {
    for (const auto state : words(role.states))
      EXPECT_TRUE(has_word(aria_role_states, state)) << state;
  }
}

}  // namespace
}  // namespace octavo::test
